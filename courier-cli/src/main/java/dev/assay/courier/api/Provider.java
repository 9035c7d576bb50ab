package dev.assay.courier.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.domain.text.Bytes;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Calls to the service that gives this host its identity. They never take the Bridge, and plain HTTP is never proxied. */
public final class Provider {
    private static final List<Integer> DELAY_SECONDS = List.of(2, 6, 14, 30, 20);

    private static final int GONE = 410;

    private final String name;
    private final List<Bytes> roots;
    private final ApiSettings settings;
    private final Host host;
    private final Report report;

    Provider(String name, List<Bytes> roots, ApiSettings settings, Host host, Report report) {
        this.name = name;
        this.roots = roots;
        this.settings = settings;
        this.host = host;
        this.report = report;
    }

    /** A query or a form, from names and values in turn. A pair whose value is null is left out. */
    public static String form(@Nullable String... pairs) {
        List<String> encoded = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            String value = pairs[i + 1];
            if (value != null) {
                encoded.add(pairs[i] + "=" + URLEncoder.encode(value, UTF_8));
            }
        }
        return String.join("&", encoded);
    }

    /** A GET that keeps any query which the URL already has. */
    public static HttpRequest.Builder get(URI url, String query) {
        return HttpRequest.newBuilder(
                query.isEmpty() ? url : URI.create(url + (url.getRawQuery() == null ? "?" : "&") + query));
    }

    public static HttpRequest.Builder post(URI url, String form) {
        return HttpRequest.newBuilder(url)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
    }

    /** Checks a credential before it goes in a header, as the JDK's own error would quote it. */
    public static String headerValue(String what, String value) {
        if (!value.matches("[ -~]+")) {
            throw new CourierException(what + " is empty, or holds a character that no credential has");
        }
        return value;
    }

    /** Gives the last answer, whatever its status. */
    public Answer send(HttpRequest.Builder request) {
        return send(request, Answer::mayPass);
    }

    /** Tries again after the statuses that may pass, {@code api.retries} times; a 410 that may pass, for 70 seconds. */
    public Answer send(HttpRequest.Builder request, IntPredicate passing) {
        URI url = request.build().uri();
        // Without the query, which may hold a credential.
        String place = name + " at " + url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath();
        Connection connection = new Connection(
                Tls.context(url, roots, null, host),
                HttpProxy.forUrl(url, host.environment()).orElse(null),
                settings.timeout());
        for (int attempt = 0; ; attempt++) {
            boolean last = attempt >= Math.min(settings.retries(), DELAY_SECONDS.size());
            try {
                Answer answer = connection.exchange(request);
                report.detail(place + ": HTTP " + answer.status());
                if (!passing.test(answer.status())
                        || (answer.status() == GONE ? attempt == DELAY_SECONDS.size() : last)) {
                    return answer;
                }
            } catch (IOException e) {
                report.detail(place + ": " + e.getMessage());
                if (last) {
                    throw new CourierException("cannot reach " + place + ": " + e.getMessage(), e);
                }
            } catch (UntrustedPeerException e) {
                throw new CourierException("the TLS certificate of " + place + " is not trusted: " + e.getMessage(), e);
            }
            host.sleep(Duration.ofSeconds(DELAY_SECONDS.get(attempt)));
        }
    }
}
