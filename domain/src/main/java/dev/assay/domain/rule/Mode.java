package dev.assay.domain.rule;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** What breaking a rule does: a hard rule denies, a soft one warns. */
public enum Mode {
    HARD,
    SOFT;

    public static Mode parse(String word) {
        return Keywords.parse(Mode.class, "mode", word);
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
