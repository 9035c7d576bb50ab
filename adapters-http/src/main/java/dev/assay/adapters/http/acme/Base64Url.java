package dev.assay.adapters.http.acme;

import dev.assay.domain.text.InvalidInputException;
import java.util.Base64;

/** The unpadded base64url of RFC 8555, section 6.1. */
final class Base64Url {
    private static final Base64.Encoder ENCODER = Base64.getUrlEncoder().withoutPadding();

    private Base64Url() {}

    static String encode(byte[] bytes) {
        return ENCODER.encodeToString(bytes);
    }

    static byte[] decode(String text) {
        if (text.indexOf('=') >= 0) {
            throw new InvalidInputException("base64url must have no '=' padding");
        }
        try {
            return Base64.getUrlDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("it is not base64url", e);
        }
    }
}
