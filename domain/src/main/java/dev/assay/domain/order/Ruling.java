package dev.assay.domain.order;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.policy.Action;
import dev.assay.domain.request.San;
import java.util.List;

/**
 * What was decided on an order.
 *
 * @param names the names that were judged
 * @param policyRevision finds the policies as they stood then
 */
public record Ruling(Decision decision, Action action, List<San> names, long policyRevision) {
    public Ruling {
        names = List.copyOf(names);
    }
}
