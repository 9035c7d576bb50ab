package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.SavedText;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/**
 * Watches over the values of one file. A file that is not Unicode does not say its code page, and {@link SavedText}
 * takes it for Windows-1252. That cannot matter in a comment or in ASCII. Any other value is refused if it then reads
 * like no Western text, and otherwise draws a warning, since Polish or Turkish can pass for such text.
 */
public final class CodePage {
    /**
     * A byte that Windows-1252 lacks, a character from elsewhere, or a rare sign with which GBK or Shift-JIS
     * begin kana and accented letters; four characters in a row that are not ASCII; or two outside a Latin word.
     */
    private static final Pattern FOREIGN = Pattern.compile("[^\\x00-\\xff€„…Š‹ŒŽ‘’“”•–—™š›œžŸ]"
            + "|[¤¦¨¯¸]"
            + "|\\P{ASCII}{4}"
            + "|(?<![A-Za-z\\P{ASCII}])[\\P{ASCII}&&[^\\xa0]]{2,}(?![A-Za-z\\P{ASCII}])");

    private boolean guessed;
    private boolean warned;

    /** The whole text of the file. */
    public String decode(byte[] saved) {
        SavedText decoder = new SavedText(saved);
        String text = decoder.next(ByteBuffer.wrap(saved), true);
        follow(decoder);
        return text;
    }

    /**
     * Refuses, or warns of, a value that may have been misread. Neither repeats the value, which may be a secret.
     *
     * @param place is printed in front
     */
    public void check(String value, Object place) {
        if (!guessed || Ascii.isAscii(value)) {
            return;
        }
        if (FOREIGN.matcher(value).find()) {
            throw new InvalidInputException(place
                    + ": the file is not UTF-8, and this does not look like Windows-1252; save the file as UTF-8");
        }
        if (!warned) {
            warned = true;
            System.getLogger(CodePage.class.getName())
                    .log(
                            Level.WARNING,
                            place
                                    + ": the file is not UTF-8, so this was read as Windows-1252; to be sure of it, save the file as UTF-8");
        }
    }

    void follow(SavedText decoder) {
        guessed = decoder.guessed();
    }

    /** In Shift-JIS or GBK, half of a character can be a bracket or a backslash. */
    String hint() {
        return guessed ? "; the file is not UTF-8, so try saving it as that" : "";
    }
}
