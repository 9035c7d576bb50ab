package dev.assay.courier.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.domain.text.Bytes;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends requests to one server, and tries again a bounded number of times when a failure may pass. */
public final class Transport {

    private static final Duration FIRST_BACKOFF = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final ApiSettings settings;
    private final Host host;
    private final Report report;
    private final Connection connection;

    public Transport(ApiSettings settings, @Nullable ClientIdentity identity, Host host, Report report) {
        this.settings = settings;
        this.host = host;
        this.report = report;
        HttpProxy proxy = settings.bridge() != null
                ? settings.bridge()
                : HttpProxy.forUrl(settings.baseUrl(), host.environment()).orElse(null);
        connection = new Connection(
                Tls.context(settings.baseUrl(), settings.roots().get(), identity, host), proxy, settings.timeout());
    }

    public ApiSettings settings() {
        return settings;
    }

    /** Calls to an identity provider, under the same limits. With no roots, the system's are trusted. */
    public Provider provider(String name, List<Bytes> roots) {
        return new Provider(name, roots, settings, host, report);
    }

    public URI baseUrl() {
        return settings.baseUrl();
    }

    public HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(settings.url(path)).header("User-Agent", "assay-courier");
    }

    public HttpRequest.Builder post(String path, JsonNode body) {
        return get(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
    }

    /**
     * Gives the last answer, whatever its status. Only requests that are safe to repeat may be sent.
     *
     * @param requests is asked once for each attempt, since a credential may be good for one use only
     */
    public Answer send(Supplier<HttpRequest.Builder> requests) {
        for (int attempt = 0; ; attempt++) {
            HttpRequest.Builder request = requests.get();
            HttpRequest built = request.build();
            String line = built.method() + " " + built.uri().getRawPath();
            boolean last = attempt >= settings.retries();
            Duration wait = backoff(attempt);
            try {
                Answer answer = connection.exchange(request);
                report.detail(line + ": HTTP " + answer.status());
                if (last || !Answer.mayPass(answer.status())) {
                    return answer;
                }
                wait = wait.plus(requestedWait(answer));
            } catch (IOException e) {
                report.detail(line + ": " + e.getMessage());
                if (last) {
                    throw new CourierException("cannot reach " + baseUrl() + ": " + e.getMessage(), e);
                }
            } catch (UntrustedPeerException e) {
                throw new CourierException(
                        "the server's TLS certificate is not trusted: " + e.getMessage()
                                + "; check the host in api.base_url, and the root in api.ca_file or api.ca_pem",
                        e);
            }
            report.detail("trying again in " + wait.toMillis() + " ms");
            host.sleep(wait);
        }
    }

    private Duration requestedWait(Answer answer) {
        Duration wait = answer.retryAfter(host.now()).orElse(Duration.ZERO);
        if (wait.compareTo(LONGEST_WAIT) > 0) {
            throw new CourierException("%s asks to be tried again in %d s, which is left to the next run: %s"
                    .formatted(baseUrl(), wait.toSeconds(), answer));
        }
        return wait;
    }

    /** Doubles up to half a minute; the second half is random, so that hosts that failed together return apart. */
    private static Duration backoff(int attempt) {
        long millis = FIRST_BACKOFF.toMillis() << Math.min(attempt, 5);
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(millis / 2, millis + 1));
    }
}
