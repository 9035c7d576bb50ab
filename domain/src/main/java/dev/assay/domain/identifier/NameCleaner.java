package dev.assay.domain.identifier;

import dev.assay.domain.text.Ascii;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Turns a name or address as a person types it into the form that the checks expect. It never refuses; they do. */
public final class NameCleaner {
    /** Encoding takes quadratic time, and a label this long is refused in either form. */
    private static final int LONGEST_ENCODED = 1024;

    private NameCleaner() {}

    /** Trims, folds A to Z, drops one trailing dot, and gives an IP address or a Unicode name its canonical form. */
    public static String clean(String typed) {
        String name = Ascii.fold(trim(typed));
        if (name.endsWith(".")) {
            name = name.substring(0, name.length() - 1);
        }
        IpAddress address = IpAddress.parse(name);
        if (address != null) {
            return address.toString();
        }
        return Ascii.isAscii(name)
                ? name
                : Arrays.stream(name.split("\\.", -1)).map(NameCleaner::toAscii).collect(Collectors.joining("."));
    }

    /** Trims an e-mail address and cleans its domain. The local part belongs to the mail system, and stays as it is. */
    public static String cleanEmail(String typed) {
        String address = trim(typed);
        int domain = address.lastIndexOf('@') + 1;
        boolean hasDomain = domain > 0 && domain < address.length() && !isSpace(address.charAt(domain));
        return hasDomain ? address.substring(0, domain) + clean(address.substring(domain)) : address;
    }

    /** Removes surrounding white space, with the no-break spaces that come along when a name is pasted. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return (c >= '\t' && c <= '\r') || c == 0x85 || Character.isSpaceChar(c);
    }

    private static String toAscii(String label) {
        if (Ascii.isAscii(label) || label.length() > LONGEST_ENCODED) {
            return label;
        }
        StringBuilder lowered = new StringBuilder();
        label.codePoints().map(NameCleaner::lower).forEach(lowered::appendCodePoint);
        String normal = Normalizer.normalize(lowered, Normalizer.Form.NFC);
        return Ascii.isAscii(normal) || normal.length() > LONGEST_ENCODED
                ? normal
                : ALabel.PREFIX + Punycode.encode(normal);
    }

    /** Leaves a letter whose lower case is ASCII, such as the Kelvin sign, for the checks to refuse. */
    private static int lower(int c) {
        int lower = Character.toLowerCase(c);
        return Character.isLetter(c) && lower > 0x7f ? lower : c;
    }
}
