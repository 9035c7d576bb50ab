package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.ServerProcess;
import dev.assay.domain.certificate.Serial;
import dev.assay.server.data.DataDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumedLoggingTest {
    @TempDir
    Path directory;

    @Test
    void aServerKilledWhileLoggingFinishesTheSamePrecertificate() throws Exception {
        Path data = Files.createDirectory(directory.resolve("data"));
        List<String> logged = new CopyOnWriteArrayList<>();
        try (TestLog log = new TestLog("EC", 256)) {
            Files.writeString(data.resolve("assay.yaml"), "ct_logs:\n" + log.setting());
            try (ServerProcess first = ServerProcess.start(data)) {
                log.onSubmission = precertificate -> {
                    logged.add(Serial.of(precertificate.getSerialNumber()).hex());
                    first.kill();
                };
                Api admin = Api.of(new DataDirectory(data));
                Map<String, Object> body =
                        Map.of("csr", Csrs.of("resumed.example.com"), "certificate_transparency", true);

                assertThatThrownBy(() -> admin.post("/api/v1/orders", body)).hasCauseInstanceOf(IOException.class);
            }
            endTheLease(data);

            try (LiveServer second = LiveServer.start(data, Database.h2Url(data))) {
                JsonNode ended = await().atMost(Duration.ofMinutes(1))
                        .until(
                                () -> second.admin()
                                        .get("/api/v1/orders")
                                        .expect(200)
                                        .at("/items/0"),
                                order -> !order.path("status").asText().equals("pending"));
                JsonNode order = second.admin()
                        .get("/api/v1/orders/" + ended.path("id").asText())
                        .expect(200);

                assertThat(order.path("status").asText()).as(order.toString()).isEqualTo("complete");
                Issued issued = Issued.save(directory, second, order);
                assertThat(logged).containsExactly(issued.serial(), issued.serial());
                assertThat(issued.text())
                        .contains("Signed Certificate Timestamp")
                        .doesNotContain("Poison");
            }
        }
    }

    /** Spares the test the half minute for which the dead server's lease would still run. */
    private static void endTheLease(Path data) {
        try (Database database = Database.open(Database.h2Url(data))) {
            database.change(transaction -> transaction.handle().execute("UPDATE order_job SET due_at = 0"));
        }
    }
}
