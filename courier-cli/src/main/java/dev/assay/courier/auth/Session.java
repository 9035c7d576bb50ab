package dev.assay.courier.auth;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.courier.api.Answer;
import dev.assay.courier.api.Tokens;
import dev.assay.courier.api.Transport;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Hook;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run's token. After a failure it does not try again, so {@code auth.on_failure} runs once for all certificates. */
public final class Session implements Tokens {
    private static final long DEFAULT_LIFETIME_SECONDS = 600;

    private final AuthSettings settings;
    private final AuthMethod.Context context;
    private @Nullable Secret token;
    private Instant refreshAt = Instant.MIN;
    private @Nullable CourierException failure;

    public Session(AuthSettings settings, Transport server, Host host, Report report) {
        this.settings = settings;
        context = new AuthMethod.Context(settings.uuid(), server, host, report);
    }

    @Override
    public Secret current() {
        if (failure != null) {
            throw failure;
        }
        if (token == null || !context.host().now().isBefore(refreshAt)) {
            try {
                token = authenticate();
            } catch (CourierException | InvalidInputException e) {
                failure = new CourierException(String.valueOf(e.getMessage()), e);
                alert(String.valueOf(e.getMessage()));
                throw failure;
            }
        }
        return token;
    }

    @Override
    public void discard() {
        token = null;
    }

    private Secret authenticate() {
        Answer answer = context.server().send(this::tokenRequest);
        if (answer.status() == 401) {
            throw new CourierException(
                    ("authentication failed: the server refused this courier's %s credentials (HTTP 401); "
                                    + "check the auth section%s, or ask its administrator, whose audit log has the reason")
                            .formatted(settings.name(), settings.method().refusalHint()));
        }
        JsonNode json = answer.orFail("authentication failed").json();
        String bearer = json.path("access_token").asText("");
        if (!bearer.matches("[!-~]+")) {
            throw new CourierException(
                    "authentication failed: the answer holds no token; is api.base_url an Assay server?");
        }
        long lifetime = Math.min(json.path("expires_in").asLong(DEFAULT_LIFETIME_SECONDS), DEFAULT_LIFETIME_SECONDS);
        refreshAt = context.host().now().plusSeconds(lifetime * 9 / 10);
        return new Secret(bearer);
    }

    private HttpRequest.Builder tokenRequest() {
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("uuid", settings.uuid())
                .put("method", settings.name());
        settings.method().credentials(context).forEach((key, value) -> body.put(key, value.reveal()));
        return context.server().post("/api/v1/auth/token", body);
    }

    private void alert(String error) {
        Hook hook = settings.onFailure();
        if (hook != null) {
            hook.alert(
                    context.host(),
                    Map.of(
                            "COURIER_UUID",
                            settings.uuid(),
                            "COURIER_AUTH_METHOD",
                            settings.name(),
                            "COURIER_ERROR",
                            error),
                    context.report());
        }
    }
}
