package dev.assay.ports.in.platform;

import dev.assay.domain.access.Requester;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.order.KeySource;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.order.Submission;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.order.OrderResult;
import dev.assay.ports.in.order.PlaceOrder;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.KeyWrapper;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.PlatformKeyStore;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a key, orders its certificate like any other, and lets only the orderer have the key, encrypted. */
public final class OrderWithPlatformKey {
    /** How long after an order its key can be fetched. */
    public static final Duration KEPT_FOR = Duration.ofDays(30);

    private final PlaceOrder placing;
    private final PolicyGate gate;
    private final OrderStore orders;
    private final PlatformKeyStore store;
    private final SpareKeys keys;
    private final Clock clock;

    public OrderWithPlatformKey(
            PlaceOrder placing,
            PolicyGate gate,
            OrderStore orders,
            PlatformKeyStore store,
            KeyGenerator generator,
            Clock clock) {
        this.placing = placing;
        this.gate = gate;
        this.orders = orders;
        this.store = store;
        this.keys = new SpareKeys(generator);
        this.clock = clock;
    }

    /** Decides as an order would be decided now. Nothing is signed or stored. */
    public Evaluation preview(Requester requester, PlatformRequest request) {
        KeyGenerator.Generated key = keys.take(request.algorithm());
        try {
            return gate.preview(requester, request.withKey(key.publicKey()));
        } finally {
            keys.giveBack(request.algorithm(), key);
        }
    }

    /** As {@link PlaceOrder#place}. Once the order is complete, {@link #encryptedKey} has its key. */
    public OrderResult place(
            Requester requester,
            PlatformRequest request,
            KeyWrapper.Recipient recipient,
            @Nullable String idempotencyKey) {
        Optional<Order> earlier = earlier(requester, idempotencyKey);
        if (earlier.isPresent()) {
            return repeat(requester, request, recipient, earlier.get(), idempotencyKey);
        }
        try {
            return placeNew(requester, request, recipient, idempotencyKey);
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.CONFLICT) {
                throw e;
            }
            // A twin got in first, with a key of its own.
            return repeat(
                    requester,
                    request,
                    recipient,
                    earlier(requester, idempotencyKey).orElseThrow(() -> e),
                    idempotencyKey);
        }
    }

    /** An order with its private key in PEM; there is no key when the order failed. */
    public record HandedOver(OrderResult result, @Nullable Secret privateKey) {}

    /** For a person who takes the key from the answer itself. No copy of it is kept, in any form. */
    public HandedOver placeAndHandOver(Requester requester, PlatformRequest request) {
        KeyGenerator.Generated key = keys.take(request.algorithm());
        OrderResult result = placing.place(requester, request.withKey(key.publicKey()), null);
        return new HandedOver(
                result,
                result.order().status() == OrderStatus.FAILED
                        ? null
                        : new Secret(Pem.encode("PRIVATE KEY", key.privateKey().toArray())));
    }

    /** The JWE of a complete order's key. There is none for anyone but the orderer, or after {@link #KEPT_FOR}. */
    public Optional<String> encryptedKey(Requester caller, Order order) {
        boolean due = order.submission().keySource() == KeySource.PLATFORM
                && order.status() == OrderStatus.COMPLETE
                && order.requestedBy().key().equals(caller.party().key());
        return due ? wrapped(order).map(PlatformKeyStore.Wrapped::jwe) : Optional.empty();
    }

    public void prune() {
        store.deleteOlderThan(clock.instant().minus(KEPT_FOR));
    }

    private OrderResult placeNew(
            Requester requester,
            PlatformRequest request,
            KeyWrapper.Recipient recipient,
            @Nullable String idempotencyKey) {
        KeyGenerator.Generated key = keys.take(request.algorithm());
        Submission submission = request.withKey(key.publicKey());
        if (gate.preview(requester, submission).decision().outcome() != Outcome.DENIED) {
            // The key is on disk first, so that no crash leaves a certificate without it.
            keep(requester, key, recipient);
            return placing.place(requester, submission, idempotencyKey);
        }
        OrderResult result = placing.place(requester, submission, idempotencyKey);
        if (result.order().denied()) {
            keys.giveBack(request.algorithm(), key);
        } else {
            // What denied it was lifted a moment ago.
            keep(requester, key, recipient);
        }
        return result;
    }

    private OrderResult repeat(
            Requester requester,
            PlatformRequest request,
            KeyWrapper.Recipient recipient,
            Order earlier,
            @Nullable String idempotencyKey) {
        boolean sameRecipient = earlier.denied()
                || wrapped(earlier)
                        .map(key -> key.recipient().equals(recipient.thumbprint()))
                        .orElse(true);
        if (!request.ledTo(earlier.submission()) || !sameRecipient) {
            throw RefusedException.conflict(
                    "this Idempotency-Key was used for a different request or recipient_key, in order " + earlier.id());
        }
        return placing.place(requester, earlier.submission(), idempotencyKey);
    }

    private Optional<Order> earlier(Requester requester, @Nullable String idempotencyKey) {
        return idempotencyKey == null
                ? Optional.empty()
                : orders.findByIdempotencyKey(requester.party(), idempotencyKey);
    }

    private void keep(Requester requester, KeyGenerator.Generated key, KeyWrapper.Recipient recipient) {
        store.add(new PlatformKeyStore.Wrapped(
                key.publicKey().fingerprint(),
                requester.party().key(),
                recipient.thumbprint(),
                recipient.wrap(key.privateKey()),
                clock.instant()));
    }

    private Optional<PlatformKeyStore.Wrapped> wrapped(Order order) {
        return store.find(order.submission().csr().key().fingerprint())
                .filter(key -> key.requester().equals(order.requestedBy().key()));
    }
}
