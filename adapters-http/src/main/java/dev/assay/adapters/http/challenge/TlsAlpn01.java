package dev.assay.adapters.http.challenge;

import dev.assay.domain.acme.Challenge;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Ascii;
import java.security.MessageDigest;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;
import org.xbill.DNS.ReverseMap;

/** {@code tls-alpn-01} (RFC 8737), for addresses too (RFC 8738, section 6). */
final class TlsAlpn01 {
    private static final String PROTOCOL = "acme-tls/1";
    private static final String ACME_IDENTIFIER = "1.3.6.1.5.5.7.1.31";

    /** The extension's value is an OCTET STRING of 32 bytes, which the JDK hands over inside another. */
    private static final String DIGEST_PREFIX = "04220420";

    private static final Integer DNS_NAME = 2;
    private static final Integer IP_ADDRESS = 7;

    private final Dialer dialer;
    private final int port;

    TlsAlpn01(Dialer dialer, int port) {
        this.dialer = dialer;
        this.port = port;
    }

    void validate(Challenge challenge, Deadline deadline) {
        String host = challenge.host();
        String peer = host + " on port " + port;
        IpAddress address = IpAddress.parse(host);
        String serverName =
                address == null ? host : ReverseMap.fromAddress(address.bytes()).toString(true);
        X509Certificate certificate = dialer.call(host, port, deadline, socket -> {
            SSLSocket tls = UnverifiedTls.over(socket, serverName, PROTOCOL);
            if (!PROTOCOL.equals(tls.getApplicationProtocol())) {
                throw ProblemType.TLS.because(peer + " did not negotiate the protocol " + PROTOCOL);
            }
            return (X509Certificate) tls.getSession().getPeerCertificates()[0];
        });
        if (!namesOnly(certificate, host, address)) {
            throw ProblemType.INCORRECT_RESPONSE.because(
                    "the certificate of " + peer + " must have " + host + " as its one subject alternative name");
        }
        Set<String> critical = Objects.requireNonNullElse(certificate.getCriticalExtensionOIDs(), Set.of());
        byte[] expected = HexFormat.of().parseHex(DIGEST_PREFIX + HexFormat.of().formatHex(challenge.digest()));
        if (!critical.contains(ACME_IDENTIFIER)
                || !MessageDigest.isEqual(expected, certificate.getExtensionValue(ACME_IDENTIFIER))) {
            throw ProblemType.INCORRECT_RESPONSE.because("the certificate of " + peer
                    + " lacks a critical acmeIdentifier extension with the digest of the key authorization");
        }
    }

    private static boolean namesOnly(X509Certificate certificate, String host, @Nullable IpAddress address) {
        Collection<List<?>> names;
        try {
            names = certificate.getSubjectAlternativeNames();
        } catch (CertificateParsingException e) {
            return false;
        }
        if (names == null || names.size() != 1) {
            return false;
        }
        List<?> name = names.iterator().next();
        String value = String.valueOf(name.get(1));
        return address == null
                ? DNS_NAME.equals(name.get(0)) && Ascii.fold(value).equals(host)
                : IP_ADDRESS.equals(name.get(0)) && address.equals(IpAddress.parse(value));
    }
}
