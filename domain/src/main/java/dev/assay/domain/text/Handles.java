package dev.assay.domain.text;

/** The names that operators give to couriers, CAs and the like. They are safe in URLs, file names and YAML. */
public final class Handles {
    private static final int MAX_LENGTH = 64;

    private Handles() {}

    /**
     * Returns the name if it is valid.
     *
     * @param what names it in the error, as in "courier name"
     */
    public static String checked(String what, String name) {
        boolean valid = !name.isEmpty()
                && name.length() <= MAX_LENGTH
                && isAlphanumeric(name.charAt(0))
                && name.chars().allMatch(c -> isAlphanumeric(c) || c == '-' || c == '_' || c == '.');
        if (!valid) {
            throw new InvalidInputException(
                    "%s %s must be 1 to %d letters, digits, '-', '_' or '.', and start with a letter or digit"
                            .formatted(what, Printable.quoted(name), MAX_LENGTH));
        }
        return name;
    }

    private static boolean isAlphanumeric(int c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }
}
