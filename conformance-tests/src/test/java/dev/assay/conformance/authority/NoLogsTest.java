package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NoLogsTest {
    @Test
    void anOrderThatAsksForTransparencyFailsWhenThereIsNoLog() {
        Api courier = LiveServer.shared().admin().asCourier("no-logs", "no-logs.example.com");

        JsonNode order = courier.post(
                        "/api/v1/orders",
                        Map.of("csr", Csrs.of("no-logs.example.com"), "certificate_transparency", true))
                .expect(422);

        assertThat(order.path("status").asText()).isEqualTo("failed");
        assertThat(order.path("error").asText()).contains("ct_logs");
        assertThat(courier.get("/api/v1/certificates").expect(200).path("items"))
                .isEmpty();
    }
}
