package dev.assay.ports.in.workbench;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Explanation;
import java.util.Map;

/**
 * A decision with all its reasons.
 *
 * @param versions of the policies that applied, by name
 */
public record Explained(Decision decision, Explanation explanation, Map<String, Integer> versions) {}
