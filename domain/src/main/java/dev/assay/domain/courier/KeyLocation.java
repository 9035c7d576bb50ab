package dev.assay.domain.courier;

import dev.assay.domain.text.InvalidInputException;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Where the keys that sign a courier's tokens are. It comes from the record, never from a token.
 *
 * @param value a URL, or for {@link Kind#INLINE} the key set itself
 * @param issuer the issuer that a discovery document must name
 * @param spiffeBundle whether the key set is a SPIFFE bundle, of which only the {@code jwt-svid} keys count
 */
public record KeyLocation(Kind kind, String value, @Nullable String issuer, boolean spiffeBundle) {
    /** The ways to the keys. */
    public enum Kind {
        DISCOVERY,
        URL,
        INLINE
    }

    /** The key set if there is one, and otherwise the issuer's discovery document. */
    static KeyLocation of(@Nullable String jwks, String issuer) {
        return jwks == null ? discovery(issuer, issuer) : keySet(jwks, false);
    }

    static KeyLocation keySet(String jwks, boolean spiffeBundle) {
        return isInline(jwks)
                ? new KeyLocation(Kind.INLINE, jwks, null, spiffeBundle)
                : new KeyLocation(Kind.URL, protectedUrl(Pin.JWKS.spelt(), jwks).toString(), null, spiffeBundle);
    }

    /** OpenID Connect Discovery 1.0, section 4. */
    static KeyLocation discovery(String base, String issuer) {
        String url = protectedUrl("without jwks, " + Pin.ISSUER.spelt(), base).toString();
        return new KeyLocation(
                Kind.DISCOVERY, url.replaceFirst("/$", "") + "/.well-known/openid-configuration", issuer, false);
    }

    /** Whether a {@link Pin#JWKS} value is a key set, and not the URL of one. */
    public static boolean isInline(String jwks) {
        return jwks.startsWith("{");
    }

    /** Reads a URL whose answers nobody on the way can change: https, or http on loopback. */
    public static URI protectedUrl(String what, String text) {
        String fault = what + " must be an https URL with no password in it (or http on loopback)";
        try {
            URI url = new URI(text);
            if (!ProtectedUrls.include(url) || url.getRawUserInfo() != null || url.getPort() > 65_535) {
                throw new InvalidInputException(fault);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new InvalidInputException(fault);
        }
    }
}
