package dev.assay.domain.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads keywords without regard to case, and suggests the nearest spelling for one that is unknown. */
public final class Keywords {
    private static final int LONGEST_COMPARED = 80;
    private static final int MOST_LISTED = 12;

    private Keywords() {}

    /**
     * Finds the constant whose {@code toString()} is the word.
     *
     * @param what names the kind of keyword in the error, as in "unknown digest"
     * @throws InvalidInputException when there is none
     */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String word) {
        String wanted = Ascii.fold(word.strip());
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (Ascii.fold(constant.toString()).equals(wanted)) {
                return constant;
            }
        }
        throw new InvalidInputException(
                unknown(what, word, Arrays.stream(constants).map(E::toString).toList()));
    }

    /** The message for an unknown word: it gives the nearest valid spelling, and the choices when they are few. */
    public static String unknown(String what, String word, Collection<String> valid) {
        String message = "unknown " + what + " " + Printable.quoted(word);
        if (valid.isEmpty()) {
            return message + "; none is allowed here";
        }
        String typed = Ascii.fold(word.substring(0, Math.min(word.length(), LONGEST_COMPARED)));
        String nearest = Collections.min(
                valid,
                Comparator.<String>comparingInt(choice -> distance(typed, Ascii.fold(choice)))
                        .thenComparing(Comparator.naturalOrder()));
        message += "; did you mean \"" + nearest + "\"?";
        return valid.size() > MOST_LISTED || valid.size() == 1
                ? message
                : message + " (valid: " + String.join(", ", new TreeSet<>(valid)) + ")";
    }

    /** The fewest insertions and deletions between two words, which favours a choice that the word abbreviates. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int above = row[j];
                row[j] = a.charAt(i - 1) == b.charAt(j - 1) ? diagonal : Math.min(above, row[j - 1]) + 1;
                diagonal = above;
            }
        }
        return row[b.length()];
    }
}
