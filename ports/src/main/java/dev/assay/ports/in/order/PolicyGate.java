package dev.assay.ports.in.order;

import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.Draft;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.Submission;
import dev.assay.domain.policy.Action;
import dev.assay.domain.request.OrderOptions;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.Keyring;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.in.policy.PolicySet;
import dev.assay.ports.out.store.OrderStore;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/** Lays a request before the policies and CAs of the moment. */
public final class PolicyGate {
    private final GateSettings settings;
    private final ActivePolicies policies;
    private final Authorities authorities;
    private final OrderStore orders;
    private final CompromisedKeys compromised;
    private final Clock clock;

    /** A request that lacks only its history, with the very CAs and policies that it was drafted against. */
    record Hearing(Draft draft, Optional<Violation> ban, Keyring keyring, long policyRevision, Instant now) {
        Evaluation decide(History history) {
            Evaluation drafted = draft.decide(history);
            Evaluation evaluation = ban.map(drafted::with).orElse(drafted);
            // A denied request may hold names that cannot be encoded, and so cannot be held against a chain.
            return evaluation.decision().outcome() == Outcome.DENIED
                    ? evaluation
                    : keyring.checkConstraints(evaluation.request())
                            .map(evaluation::with)
                            .orElse(evaluation);
        }
    }

    public PolicyGate(
            GateSettings settings,
            ActivePolicies policies,
            Authorities authorities,
            OrderStore orders,
            CompromisedKeys compromised,
            Clock clock) {
        this.settings = settings;
        this.policies = policies;
        this.authorities = authorities;
        this.orders = orders;
        this.compromised = compromised;
        this.clock = clock;
    }

    /** Decides as an order would be decided now. Nothing is signed or stored. */
    public Evaluation preview(Requester requester, Submission submission) {
        Hearing hearing = open(requester, submission);
        return hearing.decide(orders.history(hearing.draft().historyQuery(), hearing.now()));
    }

    /**
     * Judges what an upstream CA signed for an order by today's rules. Rate limits and the renewal window were settled
     * when the order was placed. So were the grants: the caller must check that it holds no more than was ordered.
     */
    Evaluation recheck(Order order, String caId, ParsedCertificate certificate, boolean logged) {
        Instant now = clock.instant();
        Circumstances circumstances = new Circumstances(
                now,
                order.requestedBy().key(),
                Grants.ALL,
                settings.serverHosts(),
                authorities.current().issuers());
        History history = order.ruling().action() == Action.RENEW ? History.renewing(now) : History.NONE;
        Evaluation evaluation = settings.engine(policies.current().index())
                .recheck(certificate, new OrderOptions(null, caId, null, logged), circumstances, history);
        return compromised
                .check(certificate.content().key())
                .map(evaluation::with)
                .orElse(evaluation);
    }

    Hearing open(Requester requester, Submission submission) {
        PolicySet inForce = policies.current();
        Keyring keyring = authorities.current();
        Instant now = clock.instant();
        Circumstances circumstances = new Circumstances(
                now, requester.party().key(), requester.grants(), settings.serverHosts(), keyring.issuers());
        Draft draft = settings.engine(inForce.index()).draft(submission.csr(), submission.options(), circumstances);
        return new Hearing(draft, compromised.check(submission.csr().key()), keyring, inForce.revision(), now);
    }
}
