package dev.assay.domain.certificate;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/** A serial number, as lower-case hex of whole bytes with no leading zero byte. */
public record Serial(String hex) {
    private static final int MAX_DIGITS = 64;

    /**
     * A new serial of 18 bytes: the time in milliseconds, which keeps the database's index compact, then 96 random
     * bits. The first byte stays between 0x40 and 0x7f, so the number is positive and always of the same length.
     */
    public static Serial generate(Instant now, SecureRandom random) {
        byte[] bytes = new byte[18];
        random.nextBytes(bytes);
        long time = now.toEpochMilli() | (1L << 46);
        for (int i = 0; i < 6; i++) {
            bytes[i] = (byte) (time >>> (40 - 8 * i));
        }
        return new Serial(HexFormat.of().formatHex(bytes));
    }

    public static Serial of(BigInteger number) {
        String hex = number.abs().toString(16);
        return new Serial(hex.length() % 2 == 0 ? hex : "0" + hex);
    }

    /** Reads a serial as openssl or a browser prints it: capitals, colons, spaces and leading zeros are fine. */
    public static Serial parse(String text) {
        String digits = Ascii.fold(text.strip()).replace(":", "").replace(" ", "");
        for (String prefix : List.of("serial=", "0x")) {
            digits = digits.startsWith(prefix) ? digits.substring(prefix.length()) : digits;
        }
        if (digits.isEmpty() || digits.length() > MAX_DIGITS || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new InvalidInputException(Printable.quoted(text) + " is not a serial number in hex");
        }
        return of(new BigInteger(digits, 16));
    }

    public BigInteger toBigInteger() {
        return new BigInteger(hex, 16);
    }

    @Override
    public String toString() {
        return hex;
    }
}
