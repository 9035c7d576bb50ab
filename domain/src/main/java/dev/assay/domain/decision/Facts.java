package dev.assay.domain.decision;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.policy.Action;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that rules may know about a request.
 *
 * @param renewedExpiry null for a new issuance
 */
record Facts(
        Content content,
        Circumstances circumstances,
        IdentifierAuthority authority,
        History history,
        @Nullable Instant renewedExpiry) {

    Action action() {
        return renewedExpiry == null ? Action.GENERATE : Action.RENEW;
    }
}
