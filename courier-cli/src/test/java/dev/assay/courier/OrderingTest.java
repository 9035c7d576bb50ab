package dev.assay.courier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.courier.StandInServer.Mishap;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.San;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class OrderingTest extends CourierFixture {
    private static final String VIOLATIONS = """
            "violations": [{"code": "one", "policy": "web", "message": "first\\u001b[2J"}, {"code": "two", "message": "second"}]""";

    @Test
    void aDenialPrintsEveryViolationAndIsNotReplayed() {
        server.decision = "{\"outcome\": \"denied\", " + VIOLATIONS + "}";
        assertThat(exits(1).err()).contains("denied:\n  one: first\\u001b[2J (policy web)\n  two: second\n");
        assertThat(home.resolve("web/key.pem")).doesNotExist();
        server.decision = "{\"outcome\": \"warned\", " + VIOLATIONS + "}";
        assertThat(exits(0).err()).contains("warning: www.example.com: two: second");
    }

    @Test
    void retriesWithBackoffAndHonoursRetryAfter() {
        server.mishaps.addAll(List.of(new Mishap(503, ""), new Mishap(429, "40"), new Mishap(0, "")));
        exits(0);
        assertThat(sleeps).hasSize(3);
        assertThat(sleeps.get(0).toMillis()).isBetween(500L, 1000L);
        assertThat(sleeps.get(1).toMillis()).isBetween(41_000L, 42_000L);
        assertThat(server.issued()).isOne();
    }

    @Test
    void retriesAreBounded() {
        server.mishaps.addAll(Collections.nCopies(9, new Mishap(503, "")));
        assertThat(exits(1).err()).contains("HTTP 503: not now");
        assertThat(server.orderRequests).hasSize(4);
        server.mishaps.addFirst(new Mishap(503, "3600"));
        assertThat(exits(1).err()).contains("in 3600 s, which is left to the next run");
    }

    @Test
    void aLostAnswerIsCollectedByTheNextRun() throws IOException {
        apiSettings = "retries: 0";
        configure("");
        server.mishaps.add(new Mishap(0, ""));
        exits(1);
        exits(0);
        assertThat(server.statuses).containsOnlyKeys(installed().serial().hex());
    }

    @Test
    void aPendingOrderIsPolledAcrossRuns() throws IOException {
        configure("on_failure: touch alerted");
        exits(0);
        Serial first = installed().serial();
        server.holdOrders = true;
        assertThat(exits(1, "renew").err()).contains("is still pending");
        assertThat(installed().serial()).isEqualTo(first);
        assertThat(exits(0, "status").out()).contains("pending_order");
        server.holdOrders = false;
        exits(0);
        assertThat(installed().serial()).isNotEqualTo(first);
        assertThat(server.orderRequests).hasSize(2);
        assertThat(home.resolve("alerted")).doesNotExist();
    }

    @Test
    void aPendingOrderForOtherNamesIsDropped() throws IOException {
        server.holdOrders = true;
        exits(1);
        server.holdOrders = false;
        configure("sans: api.example.com");
        exits(0);
        assertThat(installed().content().sans()).contains(San.dns("api.example.com"));
    }

    @Test
    void anUntrustedServerGetsNoCredentials() throws IOException {
        Path config = home.resolve("config.yaml");
        Files.writeString(config, read("config.yaml").replace("ca_file: root.pem,", ""));
        assertThat(exits(1).err()).contains("TLS certificate is not trusted", "api.ca_file");
        assertThat(server.requests).isEmpty();
        assertThat(sleeps).isEmpty();
    }

    @Test
    void aSilentPeerTimesOut() throws IOException {
        apiSettings = "retries: 0, timeout_seconds: 1";
        configure("");
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            environment.put("HTTPS_PROXY", "127.0.0.1:" + silent.getLocalPort());
            assertThat(exits(1).err()).contains("no answer within 1 s");
        }
    }

    @Test
    void tunnelsThroughTheProxyWithItsCredentials() throws Exception {
        try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<String> connect = new CompletableFuture<>();
            inBackground(() -> tunnel(proxy.accept(), connect));
            environment.put("https_proxy", "http://me:p%40ss@127.0.0.1:" + proxy.getLocalPort());
            assertThat(exits(0).err()).doesNotContain("p%40ss", "p@ss");
            assertThat(connect.getNow(""))
                    .startsWith("CONNECT 127.0.0.1:" + server.port())
                    .contains(Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8)));
        }
        assertThat(exits(1, "check-api-health").err())
                .contains("is the Bridge or proxy running?", "through the proxy 127.0.0.1:");
        environment.put("NO_PROXY", ".example.com, 127.0.0.1");
        exits(0, "check-api-health");
    }

    private long tunnel(Socket client, CompletableFuture<String> connect) throws IOException {
        try (client;
                Socket upstream = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            StringBuilder head = new StringBuilder();
            while (head.indexOf("\r\n\r\n") < 0 && head.length() < 4096) {
                head.append((char) client.getInputStream().read());
            }
            connect.complete(head.toString());
            client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            inBackground(() -> client.getInputStream().transferTo(upstream.getOutputStream()));
            return upstream.getInputStream().transferTo(client.getOutputStream());
        }
    }

    private static void inBackground(Callable<Long> task) {
        Thread thread = new Thread(new FutureTask<>(task));
        thread.setDaemon(true);
        thread.start();
    }
}
