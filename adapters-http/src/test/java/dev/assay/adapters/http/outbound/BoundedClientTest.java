package dev.assay.adapters.http.outbound;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BoundedClientTest {
    private HttpServer server;

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aPeerThatStallsAfterItsHeadersIsLeft() {
        HttpHandler stalling = exchange -> exchange.sendResponseHeaders(200, 10);

        assertThatThrownBy(() -> ask(stalling, Duration.ofSeconds(1))).hasMessage("no answer within 1 s");
    }

    @Test
    void anAnswerPastTheLimitIsRefused() {
        HttpHandler lavish = exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(new byte[(1 << 20) + 1]);
            }
        };

        assertThatThrownBy(() -> ask(lavish, Duration.ofSeconds(30))).hasMessageContaining("limit of 1 MiB");
    }

    private void ask(HttpHandler peer, Duration timeLimit) throws IOException, InterruptedException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", peer);
        server.start();
        URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        new BoundedClient(HttpClient.newHttpClient(), timeLimit)
                .send(HttpRequest.newBuilder(url).build());
    }
}
