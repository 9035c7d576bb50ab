package dev.assay.ports.in.acme;

import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.Denial;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order as its client sees it at one moment.
 *
 * @param serial its certificate, once it is valid
 * @param error why it is invalid
 * @param warnings the soft violations of an order that was not denied
 */
public record AcmeOrderState(
        AcmeOrder order,
        AcmeStatus status,
        @Nullable Serial serial,
        @Nullable Problem error,
        List<String> warnings) {

    static AcmeOrderState open(AcmeOrder order, Instant now) {
        AcmeStatus status = order.statusBeforeFinalize(now);
        return status == AcmeStatus.INVALID
                ? invalid(order, whyInvalid(order))
                : new AcmeOrderState(order, status, null, null, List.of());
    }

    static AcmeOrderState finalized(AcmeOrder order, Order placed) {
        if (placed.denied()) {
            return invalid(order, Denial.problemOf(placed.decision()));
        }
        if (placed.status() == OrderStatus.FAILED) {
            return invalid(order, Problem.of(ProblemType.SERVER_INTERNAL, "the order failed: " + placed.error()));
        }
        boolean complete = placed.status() == OrderStatus.COMPLETE;
        return new AcmeOrderState(
                order,
                complete ? AcmeStatus.VALID : AcmeStatus.PROCESSING,
                complete ? placed.serial() : null,
                null,
                placed.decision().violations().stream().map(Denial::describe).toList());
    }

    static AcmeOrderState invalid(AcmeOrder order, Problem error) {
        return new AcmeOrderState(order, AcmeStatus.INVALID, null, error, List.of());
    }

    private static Problem whyInvalid(AcmeOrder order) {
        List<Problem> faults = new ArrayList<>();
        for (Authorization authorization : order.authorizations()) {
            Authorization.Attempt attempt = authorization.attempt();
            Problem error = attempt == null ? null : attempt.error();
            if (authorization.status() == AcmeStatus.DEACTIVATED) {
                error = Problem.of(
                        ProblemType.UNAUTHORIZED,
                        "the authorization of " + authorization.identifier().value() + " was deactivated");
            }
            if (error != null) {
                faults.add(error.about(authorization.identifier()));
            }
        }
        return faults.isEmpty()
                ? Problem.of(ProblemType.UNAUTHORIZED, "the order expired at " + order.expires())
                : Problem.of("the order is not authorized", faults, ProblemType.COMPOUND);
    }
}
