package dev.assay.ports.out.policy;

import java.util.List;

/** Compares two versions of a text. */
public interface TextDiff {

    /** The hunks of a unified diff: each line starts with {@code @@}, {@code +}, {@code -} or a space. */
    List<String> between(String before, String after);
}
