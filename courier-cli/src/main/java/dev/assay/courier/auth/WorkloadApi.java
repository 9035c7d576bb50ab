package dev.assay.courier.auth;

import dev.assay.courier.api.ApiSettings;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Secret;
import io.grpc.Status;
import io.spiffe.exception.JwtSvidException;
import io.spiffe.exception.SocketEndpointAddressException;
import io.spiffe.spiffeid.SpiffeId;
import io.spiffe.svid.jwtsvid.JwtSvid;
import io.spiffe.workloadapi.DefaultWorkloadApiClient;
import io.spiffe.workloadapi.WorkloadApiClient;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.LogManager;
import org.jspecify.annotations.Nullable;

/** The SPIFFE Workload API. Only this class knows gRPC, so that no other run pays for loading it. */
final class WorkloadApi {
    /** The agent is starting, or has no identity for this workload yet. */
    private static final Set<Status.Code> PASSING = Set.of(Status.Code.UNAVAILABLE, Status.Code.PERMISSION_DENIED);

    private final String socket;
    private final AuthMethod.Context context;

    WorkloadApi(String socket, AuthMethod.Context context) {
        this.socket = socket;
        this.context = context;
    }

    /** With no ID, the agent's first identity for this workload. */
    Secret fetch(String audience, @Nullable String spiffeId) {
        // The libraries would log stack traces to standard error.
        LogManager.getLogManager().reset();
        ApiSettings settings = context.server().settings();
        for (int attempt = 0; ; attempt++) {
            try {
                return within(settings.timeout(), () -> ask(audience, spiffeId));
            } catch (ExecutionException e) {
                Status status = Status.fromThrowable(e);
                String failure = "the Workload API at " + socket + " gave no JWT-SVID: " + reason(status, e);
                if (attempt >= settings.retries() || !PASSING.contains(status.getCode())) {
                    throw new CourierException(failure, e);
                }
                context.report().detail(failure);
            }
            context.host().sleep(Duration.ofSeconds(1L << Math.min(attempt, 5)));
        }
    }

    private Secret ask(String audience, @Nullable String spiffeId)
            throws IOException, JwtSvidException, SocketEndpointAddressException {
        try (WorkloadApiClient client =
                DefaultWorkloadApiClient.newClient(DefaultWorkloadApiClient.ClientOptions.builder()
                        .spiffeSocketPath(socket.replace(" ", "%20"))
                        .build())) {
            JwtSvid svid = spiffeId == null
                    ? client.fetchJwtSvid(audience)
                    : client.fetchJwtSvid(SpiffeId.parse(spiffeId), audience);
            return new Secret(svid.getToken());
        }
    }

    /** The library sets no deadline of its own. */
    private Secret within(Duration limit, Callable<Secret> call) throws ExecutionException {
        FutureTask<Secret> task = new FutureTask<>(call);
        Thread thread = new Thread(task, "workload-api");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new CourierException(
                    "the Workload API at " + socket + " gave no answer within " + limit.toSeconds()
                            + " s (api.timeout_seconds)",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CourierException("interrupted", e);
        } finally {
            task.cancel(true);
        }
    }

    private static String reason(Status status, ExecutionException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (cause instanceof LinkageError) {
            return "its client does not run on this platform; use SPIFFE_SVID_PATH";
        }
        return switch (status.getCode()) {
            case UNKNOWN -> String.valueOf(cause.getMessage());
            case UNAVAILABLE -> "UNAVAILABLE; is the agent running, and may this user open its socket?";
            default -> status.getCode() + " " + Objects.toString(status.getDescription(), "");
        };
    }
}
