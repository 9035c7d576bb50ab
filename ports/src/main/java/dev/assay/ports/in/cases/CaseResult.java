package dev.assay.ports.in.cases;

import dev.assay.domain.decision.Decision;
import java.util.List;

/**
 * How a case fared.
 *
 * @param differences between the expected answer and the real one
 */
public record CaseResult(PolicyCase tested, Decision decision, List<String> differences) {

    public boolean passed() {
        return differences.isEmpty();
    }
}
