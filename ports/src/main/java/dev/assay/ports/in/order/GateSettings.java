package dev.assay.ports.in.order;

import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.policy.PolicyIndex;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What the server's configuration says about every decision.
 *
 * @param names gives the identifier authority with the block list of the moment
 * @param serverHosts the server's own names and addresses, which no wildcard grant covers
 */
public record GateSettings(
        Supplier<IdentifierAuthority> names, KeyChecks keys, boolean requirePolicy, Set<String> serverHosts) {

    public DecisionEngine engine(PolicyIndex policies) {
        return new DecisionEngine(names.get(), keys, policies, requirePolicy);
    }
}
