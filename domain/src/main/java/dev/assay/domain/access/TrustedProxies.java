package dev.assay.domain.access;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reverse proxies whose word about a client is believed.
 *
 * @param certificateHeader where they put the client's certificate; null when no such header is believed
 */
public record TrustedProxies(Networks addresses, @Nullable CertificateHeader certificateHeader) {
    public static final TrustedProxies NONE = new TrustedProxies(Networks.NONE, null);

    /** The one header that carries a client's certificate. */
    public record CertificateHeader(String name, Format format) {}

    /** How proxies write a certificate in a header, and what they call the header. */
    public enum Format {
        NGINX("X-Client-Cert"),
        RFC9440("Client-Cert"),
        ENVOY("X-Forwarded-Client-Cert"),
        TRAEFIK("X-Forwarded-Tls-Client-Cert"),
        ALB("X-Amzn-Mtls-Clientcert-Leaf");

        private final String usualHeader;

        Format(String usualHeader) {
            this.usualHeader = usualHeader;
        }

        public String usualHeader() {
            return usualHeader;
        }

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    /**
     * The client's address: the nearest hop that is no trusted proxy, since anything beyond it is the client's own word.
     *
     * @param forwardedFor the lines of {@code X-Forwarded-For}
     * @return null when a proxy names something that is no address
     */
    public @Nullable IpAddress client(@Nullable IpAddress peer, List<String> forwardedFor) {
        IpAddress client = peer;
        List<String> hops = forwardedFor.isEmpty()
                ? List.of()
                : List.of(String.join(",", forwardedFor).split(",", -1));
        for (int i = hops.size() - 1; i >= 0 && addresses.contains(client); i--) {
            client = address(hops.get(i));
        }
        return client;
    }

    /** Reads an address as sockets and proxies write it: perhaps in brackets, with a zone or with a port. */
    public static @Nullable IpAddress address(String text) {
        String bare = text.strip();
        int bracket = bare.indexOf(']');
        if (bare.startsWith("[") && bracket > 0) {
            bare = bare.substring(1, bracket);
        } else if (bare.indexOf(':') > 0 && bare.indexOf(':') == bare.lastIndexOf(':')) {
            bare = bare.substring(0, bare.indexOf(':'));
        }
        IpAddress address = IpAddress.parse(bare.contains("%") ? bare.substring(0, bare.indexOf('%')) : bare);
        return address == null ? null : address.unmapped();
    }
}
