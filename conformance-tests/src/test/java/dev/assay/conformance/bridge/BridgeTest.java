package dev.assay.conformance.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveBridge;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeTest {
    private final LiveServer server = LiveServer.shared();
    private final Api admin = server.admin();

    @Test
    void theCourierOrdersThroughItAndTheOrderNamesIt(@TempDir Path directory) throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server)) {
            String config = server.assay(
                            "courier",
                            "add",
                            "bridged",
                            "--allow",
                            "bridged.example.com",
                            "--name",
                            "bridged.example.com")
                    .succeeded()
                    .out();
            Files.writeString(
                    directory.resolve("config.yaml"),
                    config.replace("api:\n", "api:\n  bridge: " + bridge.address() + "\n"));

            Programs.run(directory, Map.of(), Programs.courierCommand()).succeeded();

            assertThat(directory.resolve("certificates/bridged/cert.pem")).exists();
            assertThat(server.assay("order", "list", "--search", "bridged.example.com")
                            .succeeded()
                            .out())
                    .contains(bridge.name());
        }
    }

    @Test
    void theCourierSaysWhyABridgeTurnedItAway(@TempDir Path directory) throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server);
                ServerSocket elsewhere = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String config = server.assay(
                            "courier", "add", "astray", "--allow", "astray.example.com", "--name", "astray.example.com")
                    .succeeded()
                    .out();
            Files.writeString(
                    directory.resolve("config.yaml"),
                    config.replace(server.url().getAuthority(), "127.0.0.1:" + elsewhere.getLocalPort())
                            .replace("api:\n", "api:\n  retries: 0\n  bridge: " + bridge.address() + "\n"));

            assertThat(Programs.run(directory, Map.of(), Programs.courierCommand("check-api-health"))
                            .exited(1)
                            .err())
                    .contains("a Bridge leads only to its own server");
        }
    }

    @Test
    void aRepeatMayTakeAnotherPathAndTheOrderKeepsTheFirst() {
        Api courier = admin.asCourier("two-paths", "*.paths.example.com");
        String csr = Csrs.of("a.paths.example.com");
        try (LiveBridge bridge = LiveBridge.start(server)) {
            JsonNode first =
                    bridge.carry(courier).order(csr, "Idempotency-Key", "k").expect(201);
            JsonNode repeat = courier.order(csr, "Idempotency-Key", "k").expect(201);

            assertThat(first.at("/bridge/name").asText()).isEqualTo(bridge.name());
            assertThat(repeat.path("id")).isEqualTo(first.path("id"));
            assertThat(repeat.path("bridge")).isEqualTo(first.path("bridge"));
        }
    }

    @Test
    void aClientCannotClaimABridgeNorABridgeActAsAClient() {
        Api courier = admin.asCourier("claimant", "*.claim.example.com");
        JsonNode bridge =
                admin.post("/api/v1/bridges", Map.of("name", "claimed")).expect(201);
        String csr = Csrs.of("a.claim.example.com");

        assertThat(courier.order(csr, "Forwarded", "by=claimed", "X-Bridge", "claimed")
                        .expect(201)
                        .hasNonNull("bridge"))
                .isFalse();
        courier.post("/api/v1/orders", Map.of("csr", csr, "bridge", "claimed")).expect(400);
        for (Api other : List.of(courier, admin, admin.as(null))) {
            other.get("/bridge/tunnel").expect(401);
            other.post("/bridge/heartbeat", "").expect(401);
        }
        admin.as(bridge.path("token").asText()).get("/api/v1/orders").expect(401);
        admin.post("/api/v1/bridges", Map.of("name", "claimed")).expect(409);
        assertThat(admin.get("/api/v1/bridges/claimed")
                        .expect(200)
                        .path("alive")
                        .asBoolean(true))
                .isFalse();
        assertThat(admin.get("/api/v1/bridges").body()
                        + admin.get("/api/v1/audit").body())
                .contains("claimed")
                .doesNotContain("assay_bridge_");
    }

    @Test
    void itLeadsNowhereElse() throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server);
                ServerSocket elsewhere = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String target = "127.0.0.1:" + elsewhere.getLocalPort();

            assertThat(answerTo(bridge, "CONNECT " + target + " HTTP/1.1")).contains("403");
            assertThat(answerTo(bridge, "GET http://" + target + "/ HTTP/1.1")).contains("405");
            assertThat(answerTo(bridge, connectLine())).contains("200");

            elsewhere.setSoTimeout(50);
            assertThatThrownBy(elsewhere::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void aTunnelCarriesOnlyTls() throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server);
                Socket client = connect(bridge)) {
            assertThat(ask(client, connectLine())).contains("200");
            client.getOutputStream().write("GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));

            assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
                    .doesNotContain("HTTP/1.1");
        }
    }

    @Test
    void deletingItEndsOpenTunnelsAndNewOnes() throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server)) {
            Api through = bridge.carry(admin);
            through.get("/healthz").expect(200);

            server.assay("bridge", "delete", bridge.name()).succeeded();

            assertThat(through.get("/healthz").expect(403).path("detail").asText())
                    .contains("has been deleted");
            assertThat(answerTo(bridge, connectLine())).contains("502");
            assertThat(Programs.assay("bridge", "--config", bridge.config(), "--listen", "127.0.0.1:0")
                            .exited(1)
                            .err())
                    .contains("does not know this Bridge")
                    .doesNotContain("assay_bridge_");
        }
    }

    @Test
    void itKeepsReportingAndStopsOnceDisowned() {
        try (LiveBridge bridge = LiveBridge.start(server, "heartbeat_seconds: 1")) {
            String path = "/api/v1/bridges/" + bridge.name();
            JsonNode first = admin.get(path).expect(200);
            assertThat(first.path("alive").asBoolean()).isTrue();
            await().until(() -> !admin.get(path).json().path("last_seen").equals(first.path("last_seen")));

            server.assay("bridge", "delete", bridge.name()).succeeded();

            assertThat(CompletableFuture.runAsync(bridge.running()::await))
                    .failsWithin(Duration.ofSeconds(30))
                    .withThrowableThat()
                    .withMessageContaining("does not know this Bridge");
        }
    }

    @Test
    void connectionsAreBoundedInNumberAndIdleTime() throws IOException {
        try (LiveBridge bridge = LiveBridge.start(server, "max_connections: 1", "idle_seconds: 2");
                Socket idle = connect(bridge);
                Socket surplus = connect(bridge)) {
            assertThat(new String(surplus.getInputStream().readAllBytes(), UTF_8))
                    .contains("503", "max_connections");
            assertThat(ask(idle, connectLine())).contains("200");

            assertThat(idle.getInputStream().read()).isEqualTo(-1);
            await().ignoreExceptions()
                    .until(() -> answerTo(bridge, connectLine()).contains("200"));
        }
    }

    @Test
    void largeBodiesPassWhole() {
        try (LiveBridge bridge = LiveBridge.start(server)) {
            String body = " ".repeat(900_000) + "{\"at_the_end\": 1}";

            assertThat(bridge.carry(admin)
                            .post("/api/v1/decisions", body)
                            .expect(400)
                            .path("detail")
                            .asText())
                    .contains("at_the_end");
        }
    }

    @Test
    void itsTokenGoesOnlyToAServerThatItTrusts(@TempDir Path directory) throws IOException {
        String token = admin.post("/api/v1/bridges", Map.of("name", "wary"))
                .expect(201)
                .path("token")
                .asText();
        Path config =
                Files.writeString(directory.resolve("bridge.yaml"), "upstream: " + server.url() + "\ntoken: " + token);
        Files.setPosixFilePermissions(config, PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(Programs.assay("bridge", "-c", config, "--listen", "127.0.0.1:0")
                        .exited(1)
                        .err())
                .contains("is not trusted", "chmod 600")
                .doesNotContain(token);
        assertThat(admin.get("/api/v1/bridges/wary").json().hasNonNull("last_seen"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            upstream: http://127.0.0.1:1  | token: assay_bridge_s3cret | 1 | must be an https URL
            upstream: https://127.0.0.1:1 | token: s3cret              | 2 | is not a Bridge's token
            upstream: https://127.0.0.1:1 | tokn: assay_bridge_s3cret  | 2 | token
            """, quoteCharacter = '"')
    void aWrongFileIsRefusedByLine(String first, String second, int line, String message, @TempDir Path directory)
            throws IOException {
        Path config = Files.writeString(directory.resolve("bridge.yaml"), first + "\n" + second + "\n");

        assertThat(Programs.assay("bridge", "-c", config).exited(2).err())
                .contains("bridge.yaml:" + line, message)
                .doesNotContain("s3cret");
    }

    private String connectLine() {
        return "CONNECT " + server.url().getAuthority() + " HTTP/1.1";
    }

    private static Socket connect(LiveBridge bridge) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), bridge.running().port());
        socket.setSoTimeout(20_000);
        return socket;
    }

    private static String answerTo(LiveBridge bridge, String line) throws IOException {
        try (Socket socket = connect(bridge)) {
            return ask(socket, line);
        }
    }

    private static String ask(Socket socket, String line) throws IOException {
        socket.getOutputStream().write((line + "\r\n\r\n").getBytes(UTF_8));
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
}
