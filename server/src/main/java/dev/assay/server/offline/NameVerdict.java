package dev.assay.server.offline;

import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code assay names} says about one input.
 *
 * @param type dns, ip or email
 * @param value what was checked: the input without its prefix, cleaned unless it was to be taken exactly
 * @param code null when it is accepted
 */
record NameVerdict(
        String input, String type, String value, @Nullable NameCode code) {
    private static final List<String> TYPES = List.of("dns", "ip", "email");

    static NameVerdict of(String input, boolean exact, IdentifierAuthority authority) {
        String text = exact ? input : NameCleaner.trim(input);
        int colon = text.indexOf(':');
        String prefix = Ascii.fold(text.substring(0, Math.max(colon, 0)));
        boolean prefixed = TYPES.contains(prefix);
        String type = prefixed ? prefix : typeByForm(text);
        String value = prefixed ? text.substring(colon + 1) : text;
        if (!exact) {
            value = type.equals("email") ? NameCleaner.cleanEmail(value) : NameCleaner.clean(value);
        }
        NameCode code =
                type.equals("email") ? authority.checkEmail(value) : authority.check(new Identifier(type, value));
        return new NameVerdict(input, type, value, code);
    }

    /** What was plainly meant as an address is judged as one, since its code then tells more. */
    private static String typeByForm(String text) {
        if (text.contains("@")) {
            return "email";
        }
        boolean likeV6 = text.indexOf(':') != text.lastIndexOf(':') && !text.contains("://");
        boolean likeV4 = text.contains(".")
                && text.charAt(0) != '.'
                && text.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.' || c == '/' || c == ':');
        return likeV4 || likeV6 ? "ip" : "dns";
    }

    String result() {
        return code == null ? "ok" : code.toString();
    }

    String message() {
        return code == null ? "" : code.message(value);
    }
}
