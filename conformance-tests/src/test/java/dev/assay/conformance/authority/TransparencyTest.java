package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.certificate.Serial;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransparencyTest {
    @TempDir
    static Path directory;

    private static TestLog first;
    private static TestLog second;
    private static LiveServer server;

    @BeforeAll
    static void start() throws Exception {
        first = new TestLog("EC", 256);
        second = new TestLog("RSA", 2048);
        Path data = Files.createDirectory(directory.resolve("data"));
        Files.writeString(data.resolve("assay.yaml"), "ct_logs:\n" + first.setting() + second.setting());
        server = LiveServer.start(data);
    }

    @AfterAll
    static void stop() {
        server.close();
        first.close();
        second.close();
    }

    @BeforeEach
    void behave() {
        second.mood = TestLog.Mood.WELL;
        second.onSubmission = precertificate -> {};
    }

    @Test
    void opensslValidatesTheEmbeddedTimestamps() throws Exception {
        Programs.tool(
                        directory,
                        "openssl",
                        List.of(
                                "req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=ct.example.com -keyout ct.key -out ct.csr"
                                        .split(" ")))
                .succeeded();
        second.mood = TestLog.Mood.BUSY_ONCE;
        JsonNode order = order(Files.readString(directory.resolve("ct.csr"))).expect(201);
        Issued issued = Issued.save(directory, server, order);
        Path logs = Files.writeString(
                directory.resolve("logs.cnf"),
                "enabled_logs = a,b\n[a]\ndescription = a\nkey = %s\n[b]\ndescription = b\nkey = %s\n"
                        .formatted(first.key(), second.key()));
        String address = Peer.freeAddress();

        Peer site = Peer.start(
                directory,
                Map.of(),
                "ACCEPT",
                Programs.toolCommand(
                        "openssl",
                        "s_server",
                        "-accept",
                        address,
                        "-www",
                        "-cert",
                        issued.leaf(),
                        "-key",
                        "ct.key",
                        "-cert_chain",
                        issued.chain()));
        try (site) {
            String seen = issued.openssl(
                            "s_client", "-connect", address, "-CAfile", issued.root(), "-ct", "-ctlogfile", logs)
                    .out();

            assertThat(seen.lines().filter(line -> line.contains("SCT validation status")))
                    .containsExactly("SCT validation status: valid", "SCT validation status: valid");
            assertThat(seen).contains("Verify return code: 0 (ok)");
        }
        assertThat(order.at("/certificate/precertificate").asBoolean()).isFalse();
        assertThat(order(Csrs.of("ct.example.com")).expect(201).path("action").asText())
                .isEqualTo("certificate.renew");
    }

    @ParameterizedTest
    @CsvSource({
        "REFUSING, answered 400 \"unknown root\"",
        "WRONG_SIGNATURE, does not verify",
        "AHEAD_OF_TIME, in the future",
        "RAMBLING, 8 KiB"
    })
    void tooFewTimestampsFailTheOrderAndLeaveThePrecertificateRevocable(TestLog.Mood mood, String cause)
            throws Exception {
        second.mood = mood;

        JsonNode order = order(Csrs.of("few.example.com")).expect(422);

        String error = order.path("error").asText();
        assertThat(error).contains("1 of the 2 SCTs", cause);
        assertThat(order.hasNonNull("certificate")).isFalse();
        JsonNode onRecord = server.admin()
                .get("/api/v1/certificates/" + error.replaceFirst(".*precertificate (\\w+) stays.*", "$1"))
                .expect(200);
        assertThat(onRecord.path("precertificate").asBoolean()).isTrue();
        Issued precertificate =
                Issued.save(directory, server, Json.MAPPER.createObjectNode().set("certificate", onRecord));
        precertificate.revoke(server.admin(), "cessationOfOperation").expect(200);
        assertThat(precertificate.ocsp()).contains(": revoked");
    }

    @Test
    void aLogThatDropsAKeptConnectionIsAskedAgain() {
        order(Csrs.of("kept.example.com")).expect(201);
        second.mood = TestLog.Mood.DROPPING_ONCE;

        order(Csrs.of("dropped.example.com")).expect(201);

        assertThat(second.mood).isEqualTo(TestLog.Mood.WELL);
    }

    @Test
    void aPrecertificateIsOnRecordBeforeALogSeesItAndIsNotIssuedOnceRevoked() {
        AtomicInteger revocation = new AtomicInteger();
        second.onSubmission = precertificate -> revocation.set(server.admin()
                .post("/api/v1/certificates/" + Serial.of(precertificate.getSerialNumber()) + "/revoke", "")
                .status());

        JsonNode order = order(Csrs.of("overtaken.example.com")).expect(422);

        assertThat(revocation).hasValue(200);
        assertThat(order.path("error").asText()).contains("revoked before it was issued");
    }

    @ParameterizedTest
    @CsvSource({
        "disabled, courier disable disabled, disabled or removed",
        "deleted, courier delete deleted, disabled or removed",
        "narrowed, courier update narrowed --allow other.example.com, lost a grant",
        "stranded, ca revoke stranded --reason superseded, its CA was revoked"
    })
    void whatChangesWhileTheLogsAreAskedStillCounts(String name, String command, String cause) {
        server.assay("ca", "create", name).succeeded();
        Api courier = server.admin().asCourier(name, "waiting.example.com");
        second.onSubmission =
                precertificate -> server.assay(List.of(command.split(" ", -1))).succeeded();

        JsonNode order = courier.post(
                        "/api/v1/orders",
                        Map.of(
                                "csr",
                                Csrs.of("waiting.example.com"),
                                "certificate_authority",
                                name,
                                "certificate_transparency",
                                true))
                .expect(422);

        assertThat(order.path("error").asText()).contains(cause);
        assertThat(order.hasNonNull("certificate")).isFalse();
    }

    private static Api.Answer order(String csr) {
        return server.admin().post("/api/v1/orders", Map.of("csr", csr, "certificate_transparency", true));
    }
}
