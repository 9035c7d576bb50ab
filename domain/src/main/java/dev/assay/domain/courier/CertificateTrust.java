package dev.assay.domain.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import java.net.URI;
import java.time.Instant;
import java.util.List;

/**
 * The holder of a certificate's key. The subject counts for nothing: any CA can put any name there.
 *
 * @param certificate the one that was registered, in PEM
 */
public record CertificateTrust(String keyFingerprint, String certificate) implements Trust {
    private static final int LEAST_RSA_BITS = 2048;

    public static CertificateTrust of(ParsedCertificate certificate, Instant now) {
        SubjectKey key = certificate.content().key();
        if (key instanceof SubjectKey.Unsupported
                || (key instanceof SubjectKey.Rsa rsa && rsa.modulus().bitLength() < LEAST_RSA_BITS)) {
            throw new InvalidInputException(
                    "its key is " + key.kind() + "; use RSA of 2048 bits or more, ECDSA or Ed25519");
        }
        if (now.isAfter(certificate.validity().notAfter())) {
            throw new InvalidInputException(
                    "it expired at " + certificate.validity().notAfter());
        }
        return new CertificateTrust(
                key.fingerprint(), Pem.certificates(List.of(certificate.der())).strip());
    }

    /** What a courier signs. It names the server, so that one server cannot pass a proof on to another. */
    public static byte[] challenge(String nonce, String uuid, URI server) {
        int port = server.getPort() >= 0 ? server.getPort() : "http".equalsIgnoreCase(server.getScheme()) ? 80 : 443;
        String url = Ascii.fold(server.getScheme() + "://" + server.getHost()) + ":" + port + server.getRawPath();
        return String.join("\n", "assay-courier-auth-v1", nonce, Ascii.fold(uuid), url)
                .getBytes(UTF_8);
    }

    @Override
    public AuthMethod method() {
        return AuthMethod.CERTIFICATE;
    }

    @Override
    public Pins pins() {
        return Pins.NONE.with(Pin.CERTIFICATE, certificate);
    }

    /** Throws {@link BadProofException} unless the certificate has the pinned key and is in date. */
    public void check(ParsedCertificate presented, Instant now) {
        BadProofException.requireEqual("key", presented.content().key().fingerprint(), keyFingerprint);
        Validity validity = presented.validity();
        if (now.isAfter(validity.notAfter())) {
            throw new BadProofException("the certificate expired at " + validity.notAfter());
        }
        if (now.isBefore(validity.notBefore())) {
            throw new BadProofException("the certificate is not valid before " + validity.notBefore());
        }
    }
}
