package dev.assay.courier.api;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Printable;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The routes that a courier uses. */
public final class AssayApi {
    private static final String ORDERS = "/api/v1/orders";
    private static final String CERTIFICATES = "/api/v1/certificates/";

    /** What the server says of a certificate. */
    public enum Standing {
        GOOD,
        REVOKED,
        /** Another server issued it, or another courier ordered it. */
        UNKNOWN
    }

    private final Transport transport;
    private final Tokens tokens;
    private final Clock clock;

    public AssayApi(Transport transport, Tokens tokens, Clock clock) {
        this.transport = transport;
        this.tokens = tokens;
        this.clock = clock;
    }

    /** Fails unless the server is alive and ready. */
    public void checkHealth() {
        transport.send(() -> transport.get("/healthz")).orFail("the server is not healthy");
        transport.send(() -> transport.get("/readyz")).orFail("the server is not ready");
    }

    /** Fails unless the server accepts this courier. */
    public void authenticate() {
        tokens.current();
    }

    public String rootsPem() {
        return transport
                .send(() -> transport.get("/roots.pem"))
                .orFail("cannot fetch the roots")
                .body();
    }

    /** Places an order. The same key gives the first answer again, so a lost answer costs no second certificate. */
    public Order place(String idempotencyKey, ObjectNode request, OrderOptions options, @Nullable Serial renews) {
        ObjectNode body = request.deepCopy();
        Optional.ofNullable(options.validityDays()).ifPresent(days -> body.put("validity_days", days));
        Optional.ofNullable(options.certificateAuthority()).ifPresent(ca -> body.put("certificate_authority", ca));
        Optional.ofNullable(options.digest()).ifPresent(digest -> body.put("digest", digest.toString()));
        Optional.ofNullable(renews).ifPresent(serial -> body.put("renews", serial.hex()));
        body.put("certificate_transparency", options.certificateTransparency());
        Answer answer = authorized(() -> transport.post(ORDERS, body).header("Idempotency-Key", idempotencyKey));
        if (answer.isSuccess() || answer.json().has("decision")) {
            return Order.of(answer, clock.instant());
        }
        if (Set.of(400, 403, 404, 409, 413, 422).contains(answer.status())) {
            return Order.refused(answer);
        }
        throw new CourierException("the order was not accepted: " + answer);
    }

    /** The order as it now stands; empty if the server no longer has it. */
    public Optional<Order> order(String id) {
        Answer answer = authorized(() -> transport.get(ORDERS + "/" + id));
        return answer.status() == 404
                ? Optional.empty()
                : Optional.of(Order.of(answer.orFail("cannot look up order " + id), clock.instant()));
    }

    public Standing standing(Serial serial) {
        Answer answer = authorized(() -> transport.get(CERTIFICATES + serial));
        if (answer.status() == 404) {
            return Standing.UNKNOWN;
        }
        String status = answer.orFail("cannot look up certificate " + serial)
                .json()
                .path("status")
                .asText();
        return switch (status) {
            case "valid", "expired" -> Standing.GOOD;
            case "revoked" -> Standing.REVOKED;
            default ->
                throw new CourierException(
                        "certificate " + serial + " has the unknown status " + Printable.quoted(status));
        };
    }

    /** False if it was revoked already, in which case the earlier reason stands. */
    public boolean revoke(Serial serial, RevocationReason reason) {
        ObjectNode body = JsonNodeFactory.instance.objectNode().put("reason", reason.toString());
        Answer answer = authorized(() -> transport.post(CERTIFICATES + serial + "/revoke", body));
        if (answer.status() == 409 && standing(serial) == Standing.REVOKED) {
            return false;
        }
        answer.orFail("cannot revoke certificate " + serial);
        return true;
    }

    /** A token can die early, as when the secret is rotated; one new one is tried. */
    private Answer authorized(Supplier<HttpRequest.Builder> request) {
        Supplier<HttpRequest.Builder> withToken = () -> request.get()
                .header("Authorization", "Bearer " + tokens.current().reveal());
        Answer answer = transport.send(withToken);
        if (answer.status() != 401) {
            return answer;
        }
        tokens.discard();
        return transport.send(withToken);
    }
}
