package dev.assay.ports.in.acme;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.Challenge;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.acme.AcmeOrderStore;
import dev.assay.ports.out.acme.ChallengeValidator;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows and changes authorizations, and has their challenges validated (RFC 8555, section 7.5).
 *
 * <p>A validation is on record before it starts. If its node stops, whichever node the client polls next starts it
 * again, once it is overdue.
 */
public final class Authorize {
    private static final System.Logger LOG = System.getLogger(Authorize.class.getName());

    private static final Duration OVERDUE_AFTER = ChallengeValidator.TIME_LIMIT.plusSeconds(5);

    /** Most validations end within this time, and their clients then need not poll. */
    private static final Duration ANSWER_WAIT = Duration.ofSeconds(2);

    private final AcmeOrderStore store;
    private final FindAcmeOrders orders;
    private final Challenges challenges;
    private final ChallengeValidator validator;
    private final Function<UUID, String> accountUrls;
    private final Executor workers;
    private final Clock clock;

    /**
     * An authorization as its client sees it at one moment.
     *
     * @param types the challenge that was answered or, before that, those on offer
     */
    public record State(AcmeOrder order, int index, AcmeStatus status, List<ChallengeType> types) {
        public Authorization authorization() {
            return order.authorizations().get(index);
        }
    }

    public Authorize(
            AcmeOrderStore store,
            FindAcmeOrders orders,
            Challenges challenges,
            ChallengeValidator validator,
            Function<UUID, String> accountUrls,
            Executor workers,
            Clock clock) {
        this.store = store;
        this.orders = orders;
        this.challenges = challenges;
        this.validator = validator;
        this.accountUrls = accountUrls;
        this.workers = workers;
        this.clock = clock;
    }

    public State show(AcmeClient client, String orderId, int index) {
        AcmeOrder order = orders.owned(client, orderId);
        if (index >= order.authorizations().size()) {
            throw RefusedException.notFound("authorization", orderId + "/" + index);
        }
        resumeOverdue(client, order);
        return stateOf(client, order, index);
    }

    public State deactivate(AcmeClient client, String orderId, int index) {
        UUID id = show(client, orderId, index).order().id();
        return stateOf(client, store.update(id, order -> order.with(index, Authorization::deactivated)), index);
    }

    /** Starts to validate the challenge, unless one of the authorization's has been answered before. */
    public State answer(AcmeClient client, String orderId, int index, ChallengeType type) {
        State before = show(client, orderId, index);
        if (before.authorization().attempt() != null) {
            return before;
        }
        if (before.status() != AcmeStatus.PENDING) {
            throw ProblemType.MALFORMED.because("the authorization is " + before.status() + ", not pending");
        }
        if (!before.types().contains(type)) {
            throw ProblemType.MALFORMED.because(type + " is not offered here; the offer is " + before.types());
        }
        Instant now = clock.instant();
        AcmeOrder order = store.update(
                before.order().id(),
                present -> present.with(index, each -> each.attempt() == null ? each.validating(type, now) : each));
        try {
            order = start(client, order, index).get(ANSWER_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException stillProcessing) {
            return stateOf(client, order, index);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return stateOf(client, order, index);
    }

    /** Starts again the validations of the client's order that should have ended by now. */
    public void resumeOverdue(AcmeClient client, AcmeOrder order) {
        Instant now = clock.instant();
        Instant limit = now.minus(OVERDUE_AFTER);
        for (int i = 0; i < order.authorizations().size(); i++) {
            int index = i;
            if (order.authorizations().get(index).isValidatingSince(limit) && now.isBefore(order.expires())) {
                AcmeOrder claimed = store.update(
                        order.id(),
                        present -> present.with(
                                index,
                                each -> each.isValidatingSince(limit)
                                        ? each.validating(
                                                requireNonNull(each.attempt()).type(), now)
                                        : each));
                var unused = start(client, claimed, index);
            }
        }
    }

    private CompletableFuture<AcmeOrder> start(AcmeClient client, AcmeOrder order, int index) {
        Authorization authorization = order.authorizations().get(index);
        if (!authorization.isValidating()) {
            return CompletableFuture.completedFuture(order);
        }
        Challenge challenge = new Challenge(
                requireNonNull(authorization.attempt()).type(),
                authorization.host(),
                authorization.token(),
                client.registration().key().thumbprint(),
                accountUrls.apply(client.id()));
        try {
            return CompletableFuture.supplyAsync(() -> conclude(order.id(), index, validate(challenge)), workers);
        } catch (RejectedExecutionException busy) {
            // It is on record, and so is started again when it is overdue.
            return CompletableFuture.completedFuture(order);
        }
    }

    private @Nullable Problem validate(Challenge challenge) {
        try {
            validator.validate(challenge);
            return null;
        } catch (AcmeException e) {
            return e.problem();
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "could not validate " + challenge.type() + " for " + challenge.host(), e);
            return Problem.of(ProblemType.SERVER_INTERNAL, "the validation failed; the server's log has the cause");
        }
    }

    private AcmeOrder conclude(UUID orderId, int index, @Nullable Problem error) {
        Instant now = clock.instant();
        return store.update(orderId, present -> present.with(index, each -> each.concluded(error, now)));
    }

    private State stateOf(AcmeClient client, AcmeOrder order, int index) {
        Authorization authorization = order.authorizations().get(index);
        Authorization.Attempt attempt = authorization.attempt();
        List<ChallengeType> types;
        if (attempt != null) {
            types = List.of(attempt.type());
        } else {
            types = authorization.isByGrant() ? List.of() : challenges.offeredTo(client, authorization.identifier());
        }
        return new State(order, index, order.authorizationStatus(index, clock.instant()), types);
    }
}
