package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import java.util.List;
import java.util.Map;

/** One check on a request. A rule is an immutable value, and gives the same findings whenever it is asked again. */
public interface Rule {

    /** Adds a finding for each way in which the request breaks the rule. */
    void check(CertificateRequest request, RuleContext context, Findings findings);

    RuleType type();

    /** The values from which {@link RuleType#read} builds an equal rule. One that is not set is absent or empty. */
    default Map<String, List<String>> values() {
        return Map.of();
    }
}
