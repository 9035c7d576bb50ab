package dev.assay.courier.renewal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.courier.api.AssayApi;
import dev.assay.courier.api.Order;
import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.state.CertificateFiles;
import dev.assay.courier.state.Condition;
import dev.assay.courier.state.Installed;
import dev.assay.courier.state.PendingOrder;
import dev.assay.courier.state.Receipt;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Sha256;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes one order from its key to the installed files. It can be cut off at any point and taken up by a later run. */
final class Ordering {
    private static final Duration SHORTEST_POLL = Duration.ofSeconds(1);
    private static final Duration LONGEST_POLL = Duration.ofSeconds(15);

    private final Run run;
    private final CertificateSettings settings;
    private final OutputDirectory output;

    Ordering(Run run, CertificateSettings settings, OutputDirectory output) {
        this.run = run;
        this.settings = settings;
        this.output = output;
    }

    /** The order that an earlier run left, unless it has been installed or the settings have changed since. */
    Optional<PendingOrder> unfinished(Installed installed) {
        Receipt receipt = installed.receipt();
        Optional<PendingOrder> pending = PendingOrder.read(settings.output().directory())
                .filter(order -> order.settings().equals(fingerprint()))
                .filter(order -> receipt == null || !receipt.orderKey().equals(order.key()));
        if (pending.isEmpty()) {
            output.delete(PendingOrder.FILE);
        }
        return pending;
    }

    /** Stores a new order. It authenticates first, so that a server out of reach leaves nothing pending. */
    PendingOrder draft(Installed installed) {
        run.api().authenticate();
        Receipt old = installed.receipt();
        AssayApi.Standing standing =
                old == null ? AssayApi.Standing.UNKNOWN : run.api().standing(old.serial());
        boolean revoked = standing == AssayApi.Standing.REVOKED || installed.condition() == Condition.REVOKED;
        Serial renews = old != null && standing == AssayApi.Standing.GOOD && installed.condition() != Condition.CHANGED
                ? old.serial()
                : null;
        PendingOrder pending = withNewKey(revoked, renews);
        output.write(pending.file());
        return pending;
    }

    private PendingOrder withNewKey(boolean revoked, @Nullable Serial renews) {
        String id = UUID.randomUUID().toString();
        if (settings.wanted().platformKey()) {
            return new PendingOrder(id, fingerprint(), PlatformKeys.newRecipientPem(), "", renews, "");
        }
        LocalKeys keys = new LocalKeys(settings);
        Bytes key = keys.forOrder(revoked, run.report());
        return new PendingOrder(id, fingerprint(), LocalKeys.pem(key), keys.csrPem(key), renews, "");
    }

    /** Sends or polls the order, and installs its certificate. */
    Receipt complete(PendingOrder pending) {
        run.warnOfExposedSecret();
        Order order = await(pending);
        if (order.state() == Order.State.DENIED) {
            throw abandon("the order was denied:\n  " + String.join("\n  ", order.violations()));
        }
        if (order.state() == Order.State.FAILED) {
            throw abandon("the order failed: " + order.error());
        }
        order.violations().forEach(violation -> run.report().warning(settings.name() + ": " + violation));
        order.applied()
                .forEach((field, value) ->
                        run.report().notice("%s: the server set %s: %s".formatted(settings.name(), field, value)));
        Secret keyPem;
        Delivery delivery;
        try {
            keyPem = settings.wanted().platformKey()
                    ? PlatformKeys.open(
                            order.encryptedKey(),
                            pending.keyPem(),
                            settings.wanted().keyAlgorithm())
                    : pending.keyPem();
            delivery = Delivery.checked(
                    order, keyPem, settings.wanted(), run.host().now(), run.api()::rootsPem);
        } catch (InvalidInputException e) {
            throw abandon("the certificate of order " + order.id() + " was not installed: " + e.getMessage());
        }
        return install(pending, keyPem, delivery);
    }

    private Receipt install(PendingOrder pending, Secret keyPem, Delivery delivery) {
        String id = UUID.randomUUID().toString();
        Receipt receipt = new Receipt(
                id,
                pending.key(),
                delivery.leaf().serial(),
                delivery.leaf().validity(),
                settings.wanted().fingerprint(),
                settings.output().fingerprint(id),
                keyPem.hash(),
                delivery.pem(),
                delivery.chainPem());
        output.install(CertificateFiles.of(receipt, keyPem, settings.output()));
        new LocalKeys(settings).clearPrepared(output, keyPem);
        output.delete(PendingOrder.FILE);
        return receipt;
    }

    private Order await(PendingOrder pending) {
        Order order = pending.orderId().isEmpty()
                ? run.api().place(pending.key(), request(pending), settings.options(), pending.renews())
                : lookUp(pending.orderId());
        if (order.state() == Order.State.WAITING && pending.orderId().isEmpty()) {
            output.write(pending.withOrderId(order.id()).file());
        }
        Instant deadline = run.host().now().plus(run.config().api().orderWait());
        for (Duration pause = SHORTEST_POLL;
                order.state() == Order.State.WAITING;
                pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_POLL))) {
            Duration wait = Collections.max(List.of(order.retryAfter().orElse(pause), SHORTEST_POLL));
            if (run.host().now().plus(wait).isAfter(deadline)) {
                throw new StillPendingException(order.id());
            }
            run.host().sleep(wait);
            order = lookUp(order.id());
        }
        return order;
    }

    private ObjectNode request(PendingOrder pending) {
        return settings.wanted().platformKey()
                ? PlatformKeys.request(settings.wanted(), pending.keyPem())
                : JsonNodeFactory.instance.objectNode().put("csr", pending.csrPem());
    }

    private Order lookUp(String id) {
        return run.api()
                .order(id)
                .orElseThrow(() -> abandon("the server no longer has order " + id + "; the next run orders again"));
    }

    /** For an answer that is final: asking again with the same key would only repeat it. */
    private CourierException abandon(String why) {
        output.delete(PendingOrder.FILE);
        return new CourierException(why);
    }

    private String fingerprint() {
        OrderOptions options = settings.options();
        return Sha256.hex(Arrays.toString(new Object[] {
            run.config().api().baseUrl(),
            run.config().auth().uuid(),
            settings.wanted().fingerprint(),
            options.validityDays(),
            options.certificateAuthority(),
            options.digest(),
            options.certificateTransparency()
        }));
    }
}
