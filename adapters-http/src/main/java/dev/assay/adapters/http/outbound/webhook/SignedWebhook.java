package dev.assay.adapters.http.outbound.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.outbound.BoundedClient;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.alert.Notice;
import dev.assay.domain.alert.WebhookSettings;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.alert.Webhook;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Posts an alert as JSON, signed with HMAC-SHA256 over the time and the body. It follows no redirect. */
public final class SignedWebhook implements Webhook {

    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final String HMAC = "HmacSHA256";

    private final WebhookSettings settings;
    private final Clock clock;
    private final BoundedClient http = new BoundedClient(
            HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(TIMEOUT)
                    .build(),
            TIMEOUT);

    /** The same in every attempt. */
    record Body(
            long id,
            String kind,
            Instant raisedAt,
            String message,
            @Nullable UUID orderId) {}

    public SignedWebhook(WebhookSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public Optional<String> send(Alert alert) {
        Notice notice = alert.notice();
        byte[] body = Json.write(new Body(alert.id(), notice.kind(), notice.at(), notice.message(), notice.orderId()));
        long time = clock.instant().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(settings.url())
                .header("Content-Type", "application/json")
                .header("Assay-Timestamp", Long.toString(time))
                .header("Assay-Signature", "sha256=" + signature(time, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        try {
            int status = http.send(request).status();
            return status / 100 == 2 ? Optional.empty() : Optional.of("the webhook answered " + status);
        } catch (IOException e) {
            return Optional.of("the webhook failed: " + Printable.of(String.valueOf(e.getMessage())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("the server was stopping");
        }
    }

    private String signature(long time, byte[] body) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(settings.secret().reveal().getBytes(UTF_8), HMAC));
            mac.update((time + ".").getBytes(UTF_8));
            return HexFormat.of().formatHex(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has " + HMAC, e);
        }
    }
}
