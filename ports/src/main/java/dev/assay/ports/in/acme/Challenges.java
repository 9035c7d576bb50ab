package dev.assay.ports.in.acme;

import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.challenge.ChallengeAllowList;
import dev.assay.domain.challenge.ChallengePolicy;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.identifier.Identifier;
import java.util.List;
import java.util.function.Supplier;

/** The challenge settings, with the allow-list of the moment. */
public record Challenges(ChallengeSettings settings, Supplier<ChallengeAllowList> allowList) {

    ChallengePolicy policyFor(AcmeClient client) {
        return settings.policyFor(client, allowList.get());
    }

    /** The types that the client may use for the identifier now; none if all that apply are disabled. */
    List<ChallengeType> offeredTo(AcmeClient client, Identifier identifier) {
        ChallengePolicy policy = policyFor(client);
        return ChallengePolicy.applicable(identifier).stream()
                .filter(policy::isEnabled)
                .toList();
    }
}
