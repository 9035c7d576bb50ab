package dev.assay.adapters.http.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.access.TrustedProxies;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.text.Ascii;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Takes the client's certificate, as PEM or DER, out of the header in which a proxy wrote it. */
final class ForwardedCertificate {
    private static final String CERT_KEY = "cert=";

    private ForwardedCertificate() {}

    static byte[] decode(TrustedProxies.Format format, String value) {
        try {
            return switch (format) {
                case NGINX, ALB -> pem(value);
                case RFC9440 -> byteSequence(value.strip());
                case ENVOY -> pem(envoyCertificate(value));
                case TRAEFIK ->
                    Base64.getDecoder().decode(unescape(value).split(",", -1)[0].strip());
            };
        } catch (IllegalArgumentException e) {
            throw new BadProofException("the proxy's header is not one certificate in the format " + format, e);
        }
    }

    private static byte[] pem(String escaped) {
        // An escaped certificate holds no comma, and one shows that two headers were joined.
        require(!escaped.contains(","));
        return unescape(escaped).getBytes(UTF_8);
    }

    /** RFC 9440, section 2.1. */
    private static byte[] byteSequence(String value) {
        require(value.length() > 2 && value.startsWith(":") && value.endsWith(":"));
        return Base64.getDecoder().decode(value.substring(1, value.length() - 1));
    }

    /** With SANITIZE_SET there is one element; any more may be the client's own. */
    private static String envoyCertificate(String value) {
        require(splitOutsideQuotes(value, ',').size() == 1);
        List<String> certificates = splitOutsideQuotes(value, ';').stream()
                .filter(pair -> Ascii.fold(pair).startsWith(CERT_KEY))
                .toList();
        require(certificates.size() == 1);
        return certificates.get(0).substring(CERT_KEY.length()).replace("\"", "");
    }

    private static List<String> splitOutsideQuotes(String text, char separator) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        boolean escaped = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && !escaped) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
            escaped = quoted && c == '\\' && !escaped;
        }
        require(!quoted);
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** A plus is base64's own here, and not a space. */
    private static String unescape(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("malformed header");
        }
    }
}
