package dev.assay.adapters.yaml.policy;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.assay.ports.out.policy.TextDiff;
import java.util.List;

/** Compares the versions of a policy line by line. */
public final class UnifiedDiff implements TextDiff {

    private static final int CONTEXT_LINES = 3;
    private static final int HEADER_LINES = 2;

    @Override
    public List<String> between(String before, String after) {
        List<String> old = before.lines().toList();
        return UnifiedDiffUtils.generateUnifiedDiff(
                        "", "", old, DiffUtils.diff(old, after.lines().toList()), CONTEXT_LINES)
                .stream()
                .skip(HEADER_LINES)
                .toList();
    }
}
