package dev.assay.conformance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.ServerProcess;
import dev.assay.domain.text.Pem;
import dev.assay.server.data.CheckpointFile;
import dev.assay.server.data.DataDirectory;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Every limit on input, and then SIGTERM, against one real process with a heap of 256 MB. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SmallHeapTest {
    private static final int MIB = 1 << 20;
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String ORDERS = "/api/v1/orders";
    private static final String POLICIES = "/api/v1/policies";

    private static DataDirectory data;
    private static ServerProcess server;
    private static Api admin;
    private static int port;
    private static String authorization;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        data = new DataDirectory(Files.createDirectory(directory.resolve("data")));
        Files.writeString(data.config(), "monitoring: {log_format: json, log_requests: true}\n");
        List<String> command = new ArrayList<>(
                Programs.assayCommand("serve", "--data", data.path(), "--listen", "127.0.0.1:0", "--plain-http"));
        command.addAll(1, List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError"));
        server = ServerProcess.start(directory, command);
        admin = Api.of(data);
        port = admin.server().getPort();
        authorization = "Authorization: Bearer " + admin.token();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void bodiesPastTheirLimitAreRefusedUnread() throws IOException {
        try (Wire order = new Wire(port);
                Wire policy = new Wire(port)) {
            refused(
                    order.head("POST", ORDERS, authorization, "Content-Length: " + (MIB + 1))
                            .reply(),
                    413,
                    "1 MiB");
            refused(
                    policy.head("POST", POLICIES, authorization, "Content-Length: " + (32 * MIB + 1))
                            .reply(),
                    413,
                    "32 MiB");
        }
    }

    @Test
    void tokensAndHeaders() throws IOException {
        refused(admin.as("t".repeat(16 * 1024 + 1)).get(ORDERS), "16 KiB");
        refused(admin.post("/api/v1/auth/token", Map.of("token", "t".repeat(16 * 1024 + 1))), "16 KiB");
        try (Wire wire = new Wire(port)) {
            refused(
                    wire.head("GET", ORDERS, "Authorization: Bearer " + "t".repeat(33 * 1024))
                            .reply(),
                    431,
                    "32 KiB");
        }
    }

    @Test
    void csrs() {
        refused(admin.order("A".repeat(256 * 1024 + 4)), "256 KiB");
        refused(admin.order(csrWith(1001)), "limit of 1,000");
        admin.order(csrWith(1000)).expect(201);
    }

    @Test
    void nesting() {
        int depth = 20_000;
        ByteBuffer der = ByteBuffer.allocate(5 * depth);
        while (der.hasRemaining()) {
            int inside = der.remaining() - 5;
            der.put((byte) 0x30).putInt(0x83000000 | inside);
        }
        refused(admin.order(Pem.encode("CERTIFICATE REQUEST", der.array())), "limit of 64");
        refused(admin.post(ORDERS, "[".repeat(500_000)), "limit of 64");
        refused(admin.post(POLICIES, "- ".repeat(100_000) + "x"), "limit of 64");
    }

    @Test
    void patterns() {
        String policy =
                "{name: long, domains: [long.example.com], rules: [{type: enforce_common_name_pattern, values: {pattern: %s}}]}";
        refused(admin.post(POLICIES, policy.formatted("a".repeat(1025))), "1,?024");
    }

    @Test
    void aliasBombs() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int level = 1; level < 30; level++) {
            bomb.append("a%d: &a%d [%s]\n".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(9)));
        }
        refused(admin.post(POLICIES, bomb.toString()), "past the limit of \\d+ values");
    }

    @Test
    void aFullPolicyFileIsTakenWhenItsContentFits() {
        StringBuilder file = policies(1000);
        String comment = "#" + " padding".repeat(15) + "\n";
        file.append(comment.repeat((32 * MIB - file.length()) / comment.length()));
        file.append("\n".repeat(32 * MIB - file.length()));

        assertThat(admin.post(POLICIES, file.toString()).expect(200).path("items"))
                .hasSize(1000);
        admin.post(ORDERS, Map.of("csr", Csrs.of("p999.example.org"), "validity_days", 91))
                .expect(403);
    }

    @Test
    void aFullPolicyFileThatWouldExhaustTheHeapIsRefused() {
        StringBuilder file = policies(320_000);
        file.setLength(file.lastIndexOf("\n", 32 * MIB - 1));

        refused(admin.post(POLICIES, file.toString()), "raise -Xmx");
        refused(admin.post(POLICIES, "[" + "{},".repeat(10 * MIB) + "]"), "raise -Xmx");
    }

    @Test
    void manyLargeBodiesAtOnceAreShed() throws Exception {
        List<Wire> wires = new ArrayList<>();
        try {
            for (int i = 0; i < 12; i++) {
                wires.add(new Wire(port));
                try {
                    wires.get(i).promise(ORDERS, MIB).send(" ".repeat(MIB - 1));
                } catch (IOException hungUp) {
                    break;
                }
            }
            await().atMost(PATIENCE)
                    .until(() -> MonitoringTest.metric(admin, "assay_http_shed_total{reason=\"body_memory\"}") > 0);
            admin.order(Csrs.of("small.example.com")).expect(201);
        } finally {
            for (Wire wire : wires) {
                wire.close();
            }
        }
        await().atMost(PATIENCE).until(() -> MonitoringTest.metric(admin, "assay_http_in_flight") == 1);
        refused(admin.post(ORDERS, "{" + " ".repeat(MIB - 2) + "}"), "csr is required");
    }

    @Test
    void anOversizedBlockListLeavesTheOldOneInForce() throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(data.blockList().toFile(), "rw")) {
            file.setLength(256L * MIB + 1);
        }

        await().atMost(PATIENCE).until(() -> server.log().contains("limit of 256 MiB"));
        assertThat(admin.get("/readyz").expect(200).path("problems").has("blocklist"))
                .isTrue();
        assertThat(MonitoringTest.metric(admin, "assay_reload_failures_total{file=\"blocklist\"}"))
                .isPositive();
        admin.order(Csrs.of("still.example.com")).expect(201);
    }

    @Test
    void theLogIsJsonAndHasTheIdThatTheCallerWasGiven() throws IOException {
        String id = admin.get(ORDERS + "/secret-in-path")
                .response()
                .headers()
                .firstValue("X-Request-Id")
                .orElseThrow();

        await().atMost(PATIENCE).until(() -> server.log().contains(id));
        String line = server.log()
                .lines()
                .filter(text -> text.contains(id))
                .findFirst()
                .orElseThrow();
        JsonNode event = Json.read("a log line", line.getBytes(UTF_8));
        assertThat(event.path("request_id").asText()).isEqualTo(id);
        assertThat(event.path("message").asText()).startsWith("GET /api/v1/orders/{id} 404 in ");
        assertThat(server.log()).doesNotContain(admin.token(), "secret-in-path");
    }

    @Test
    @org.junit.jupiter.api.Order(Integer.MAX_VALUE)
    void sigtermFinishesWhatIsInFlightAndSignsTheAuditLog() throws Exception {
        long entries =
                admin.get("/api/v1/audit").expect(200).at("/items/0/sequence").asLong();
        String body = new String(Json.write(Map.of("csr", Csrs.of("last.example.com"))), UTF_8);
        try (Wire inFlight = new Wire(port)) {
            inFlight.promise(ORDERS, body.length(), authorization);

            server.process().destroy();
            await().atMost(PATIENCE).until(() -> Wire.get(port, "/readyz").status() == 503);
            assertThat(Wire.get(port, "/healthz").body()).contains("shutting down");
            refused(Wire.get(port, "/roots.pem"), 503, "shutting down");

            assertThat(inFlight.send(body).reply().status()).isEqualTo(201);
        }
        assertThat(server.process().waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
        assertThat(new CheckpointFile(data).read().orElseThrow().sequence()).isEqualTo(entries + 1);
    }

    private static String csrWith(int names) {
        return Csrs.of(IntStream.range(0, names)
                .mapToObj(i -> "n" + i + ".example.com")
                .toArray(String[]::new));
    }

    private static StringBuilder policies(int count) {
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < count; i++) {
            file.append("- name: p")
                    .append(i)
                    .append("\n  domains: [p")
                    .append(i)
                    .append(".example.org]\n")
                    .append("  rules: [{type: enforce_max_validity, values: {max_days: 90}}]\n");
        }
        return file;
    }

    private static void refused(Api.Answer answer, String limit) {
        assertThat(answer.expect(400).path("detail").asText()).containsPattern(limit);
    }

    private static void refused(Wire.Reply reply, int status, String limit) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(status);
        assertThat(reply.body()).contains(limit);
    }
}
