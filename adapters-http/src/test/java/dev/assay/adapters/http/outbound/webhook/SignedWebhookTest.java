package dev.assay.adapters.http.outbound.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.alert.Notice;
import dev.assay.domain.alert.WebhookSettings;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignedWebhookTest {
    private static final Alert ALERT = new Alert(
            1,
            new Notice(Notice.SOFT_FAILURE, "key", Instant.EPOCH, "warned", null),
            null,
            null,
            Alert.Delivery.PENDING,
            0,
            null);

    @ParameterizedTest
    @CsvSource({"1, 2, true", "9, 3, false"})
    void aDroppedConnectionIsTriedAgainButNotForEver(int drops, int posts, boolean delivered) throws IOException {
        AtomicInteger seen = new AtomicInteger();
        HttpServer receiver =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        receiver.createContext("/", exchange -> {
            try (exchange) {
                exchange.getRequestBody().readAllBytes();
                if (seen.incrementAndGet() > drops) {
                    exchange.sendResponseHeaders(204, -1);
                }
            }
        });
        receiver.start();
        try {
            URI url = URI.create("http://127.0.0.1:" + receiver.getAddress().getPort() + "/");
            Optional<String> failure = new SignedWebhook(
                            new WebhookSettings(url, new Secret("a secret for the webhook")), Clock.systemUTC())
                    .send(ALERT);

            assertThat(failure.isEmpty()).as("%s", failure).isEqualTo(delivered);
            assertThat(seen).hasValue(posts);
        } finally {
            receiver.stop(0);
        }
    }
}
