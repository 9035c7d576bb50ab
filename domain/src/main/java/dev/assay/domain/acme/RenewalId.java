package dev.assay.domain.acme;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.math.BigInteger;
import java.util.Base64;

/** How RFC 9773, section 4.1, names a certificate: by its authority key identifier and its serial. */
public record RenewalId(Bytes keyIdentifier, Serial serial) {
    private static final Base64.Encoder BASE64URL = Base64.getUrlEncoder().withoutPadding();

    public static RenewalId parse(String text) {
        String[] parts = text.split("\\.", -1);
        if (parts.length != 2 || !isPart(parts[0]) || !isPart(parts[1])) {
            throw new InvalidInputException(
                    Printable.quoted(text)
                            + " is not a certificate's authority key identifier and serial, each in base64url, joined by a dot");
        }
        Base64.Decoder decoder = Base64.getUrlDecoder();
        return new RenewalId(
                Bytes.of(decoder.decode(parts[0])), Serial.of(new BigInteger(1, decoder.decode(parts[1]))));
    }

    private static boolean isPart(String text) {
        return text.matches("[A-Za-z0-9_-]{2,86}") && text.length() % 4 != 1;
    }

    /** The serial is written as DER has it, with a zero in front of a high first byte. */
    @Override
    public String toString() {
        return BASE64URL.encodeToString(keyIdentifier.toArray()) + "."
                + BASE64URL.encodeToString(serial.toBigInteger().toByteArray());
    }
}
