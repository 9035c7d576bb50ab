package dev.assay.ports.in.acme;

import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.RenewalId;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.store.AuditLog;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a new order (RFC 8555, section 7.4). Where the grants are the proof, it is ready at once. */
public final class OpenAcmeOrder {
    private static final Duration LIFETIME = Duration.ofDays(1);
    private static final Duration KEPT_AFTER_EXPIRY = Duration.ofDays(7);

    private final AcmeOrderStore store;
    private final FindAcmeOrders orders;
    private final ScreenIdentifiers screen;
    private final SuggestRenewal renewals;
    private final AuditLog audit;
    private final Clock clock;
    private final SecureRandom random;

    public OpenAcmeOrder(
            AcmeOrderStore store,
            FindAcmeOrders orders,
            ScreenIdentifiers screen,
            SuggestRenewal renewals,
            AuditLog audit,
            Clock clock,
            SecureRandom random) {
        this.audit = audit;
        this.store = store;
        this.orders = orders;
        this.screen = screen;
        this.renewals = renewals;
        this.clock = clock;
        this.random = random;
    }

    public AcmeOrderState open(AcmeClient client, List<Identifier> identifiers, @Nullable RenewalId replaces) {
        List<Authorization> authorizations = screened(client, identifiers).stream()
                .map(each ->
                        client.needsChallenges() ? Authorization.pending(each, random) : Authorization.byGrant(each))
                .toList();
        Instant now = clock.instant();
        Instant expires = now.plus(LIFETIME).truncatedTo(ChronoUnit.SECONDS);
        AcmeOrder order = new AcmeOrder(Order.newId(now, random), client.id(), expires, authorizations, replaces, null);
        if (replaces == null) {
            store.add(order, expires.plus(KEPT_AFTER_EXPIRY), null);
        } else {
            addReplacing(client, order, replaces);
        }
        return AcmeOrderState.open(order, now);
    }

    /** A refusal here leaves no order behind, so the audit log is its only record. */
    private List<Identifier> screened(AcmeClient client, List<Identifier> identifiers) {
        try {
            return screen.screen(client, identifiers);
        } catch (AcmeException e) {
            audit.append(AuditEvent.of(
                    clock.instant(),
                    client.party(),
                    "acme_order.refused",
                    client.id().toString(),
                    Printable.quoted(e.problem().detail())));
            throw e;
        }
    }

    /** RFC 9773, section 5. The order is kept while the certificate lives, so that it is not replaced twice. */
    private void addReplacing(AcmeClient client, AcmeOrder order, RenewalId replaces) {
        IssuedCertificate old = renewals.find(replaces)
                .orElseThrow(() -> ProblemType.MALFORMED.because("replaces: there is no certificate " + replaces));
        if (!old.requestedBy().key().equals(client.party().key())) {
            throw ProblemType.UNAUTHORIZED.because("replaces: that certificate belongs to another account");
        }
        if (order.identifiers().stream()
                .noneMatch(each -> old.names().contains(AcmeClient.nameOf(each).san()))) {
            throw ProblemType.MALFORMED.because("replaces: that certificate shares no identifier with the order");
        }
        Optional<AcmeOrder> earlier = store.findReplacing(old.serial());
        if (earlier.filter(other -> orders.stateOf(client, other).status() != AcmeStatus.INVALID)
                .isPresent()) {
            throw alreadyReplaced();
        }
        Instant needed = Collections.max(List.of(order.expires(), old.validity().notAfter()));
        try {
            store.add(
                    order,
                    needed.plus(KEPT_AFTER_EXPIRY),
                    earlier.map(AcmeOrder::id).orElse(null));
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.CONFLICT ? alreadyReplaced() : e;
        }
    }

    private static AcmeException alreadyReplaced() {
        return ProblemType.ALREADY_REPLACED.because("replaces: another order already replaces that certificate");
    }
}
