package dev.assay.adapters.http.api;

import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Explanation;
import dev.assay.ports.in.workbench.Explained;
import java.util.Map;

/** A decision in JSON, with the result of every rule. */
record ExplainedView(Decision decision, Explanation explanation, Map<String, Integer> policyVersions) {

    static ExplainedView of(Explained explained) {
        return new ExplainedView(explained.decision(), explained.explanation(), explained.versions());
    }
}
