package dev.assay.ports.in.cases;

import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.Validity;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The server and the requester that a case imagines. What is null is left to whoever runs the case.
 *
 * @param config an assay.yaml
 * @param serverNames the names and addresses of the server itself
 * @param authorities the default CA first; when empty, every CA exists and none expires
 */
public record Setting(
        @Nullable List<Policy> policies,
        @Nullable Path config,
        @Nullable Path blockList,
        Grants grants,
        Set<String> serverNames,
        List<Authority> authorities) {

    public Setting {
        policies = policies == null ? null : List.copyOf(policies);
        serverNames = Set.copyOf(serverNames);
        authorities = List.copyOf(authorities);
    }

    /** A CA, whose name is also its id. With no days left it has expired. */
    public record Authority(String name, int daysLeft, boolean signsCas) {

        /** One that no path length limits. */
        public Authority(String name, int daysLeft) {
            this(name, daysLeft, true);
        }
    }

    Circumstances circumstances(Instant now) {
        List<Issuer> listed = authorities.stream()
                .map(ca -> new Issuer(
                        ca.name(),
                        ca.name(),
                        Validity.ofDays(now, ca.daysLeft()).notAfter(),
                        ca.signsCas()))
                .toList();
        Issuers issuers = listed.isEmpty() ? Issuers.assuming(null) : new Issuers(listed, listed.get(0));
        return new Circumstances(now, "test", grants, serverNames, issuers);
    }
}
