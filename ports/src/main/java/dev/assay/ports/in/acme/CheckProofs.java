package dev.assay.ports.in.acme;

import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.CaaQuestion;
import dev.assay.domain.acme.CaaRecord;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.challenge.AuthorizationFault;
import dev.assay.domain.challenge.ChallengeResult;
import dev.assay.ports.out.acme.CaaLookup;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Judges, at the moment of use, whether valid authorizations still prove their names, and whether CAA agrees. */
public final class CheckProofs {
    private static final Duration CAA_TIME_LIMIT = Duration.ofSeconds(20);

    private final Challenges challenges;
    private final CaaLookup dns;
    private final Function<UUID, String> accountUrls;
    private final Clock clock;

    public CheckProofs(Challenges challenges, CaaLookup dns, Function<UUID, String> accountUrls, Clock clock) {
        this.challenges = challenges;
        this.dns = dns;
        this.accountUrls = accountUrls;
        this.clock = clock;
    }

    /** Refuses an order that is ready, with one subproblem for each identifier that may not be certified now. */
    void require(AcmeClient client, AcmeOrder order) {
        refuseAny(order, authorization -> lapse(client, authorization));
        if (!challenges.settings().caaIdentities().isEmpty()) {
            Map<String, List<CaaRecord>> seen = new HashMap<>();
            Instant deadline = clock.instant().plus(CAA_TIME_LIMIT);
            refuseAny(
                    order, each -> caa(client, each, name -> seen.computeIfAbsent(name, key -> lookUp(key, deadline))));
        }
    }

    /** Why a valid authorization is no proof any more; null while it is one. */
    @Nullable
    Problem lapse(AcmeClient client, Authorization authorization) {
        Authorization.Attempt attempt = authorization.attempt();
        String fault;
        if (attempt == null) {
            fault = client.needsChallenges() ? "this account now needs challenges" : null;
        } else {
            AuthorizationFault found = challenges
                    .policyFor(client)
                    .checkAuthorization(
                            authorization.identifier(),
                            List.of(new ChallengeResult(attempt.type(), attempt.status() == AcmeStatus.VALID)));
            fault = found == null ? null : found.message();
        }
        return fault == null
                ? null
                : Problem.of(
                        ProblemType.UNAUTHORIZED, authorization.identifier().value() + ": " + fault);
    }

    /** RFC 8659, section 3: the first name on the way up that has any records decides. */
    private @Nullable Problem caa(AcmeClient client, Authorization authorization, CaaLookup lookup) {
        if (authorization.identifier().isIp()) {
            return null;
        }
        Authorization.Attempt attempt = authorization.attempt();
        List<String> identities = challenges.settings().caaIdentities();
        CaaQuestion question = new CaaQuestion(
                identities,
                authorization.identifier().isWildcard(),
                accountUrls.apply(client.id()),
                attempt == null ? null : attempt.type());
        String name = authorization.host();
        List<CaaRecord> records = lookup.recordsAt(name);
        while (records.isEmpty() && name.contains(".")) {
            name = name.substring(name.indexOf('.') + 1);
            records = lookup.recordsAt(name);
        }
        return question.isAllowedBy(records)
                ? null
                : Problem.of(
                        ProblemType.CAA,
                        "the CAA records of %s do not let %s issue for %s to this account"
                                .formatted(
                                        name,
                                        identities.get(0),
                                        authorization.identifier().value()));
    }

    private List<CaaRecord> lookUp(String name, Instant deadline) {
        if (clock.instant().isAfter(deadline)) {
            throw ProblemType.DNS.because(
                    "looking up CAA records took past the limit of " + CAA_TIME_LIMIT.toSeconds() + " seconds");
        }
        return dns.recordsAt(name);
    }

    private static void refuseAny(AcmeOrder order, Function<Authorization, @Nullable Problem> check) {
        List<Problem> problems = new ArrayList<>();
        for (Authorization authorization : order.authorizations()) {
            Problem problem = check.apply(authorization);
            if (problem != null) {
                problems.add(problem.about(authorization.identifier()));
            }
        }
        if (!problems.isEmpty()) {
            throw new AcmeException(Problem.of("the order cannot be finalized", problems, ProblemType.COMPOUND));
        }
    }
}
