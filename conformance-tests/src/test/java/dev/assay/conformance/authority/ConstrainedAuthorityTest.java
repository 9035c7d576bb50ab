package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstrainedAuthorityTest {
    private final LiveServer server = LiveServer.shared();

    @Test
    void anImportedCaSignsOnlyWithinItsNameConstraints(@TempDir Path directory) {
        String newCa = "req -x509 -days 30 -subj /CN=Fenced -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes"
                + " -keyout ca.key -out ca.pem -addext nameConstraints=critical,permitted;DNS:fenced.example.com";
        Programs.tool(directory, "openssl", List.of(newCa.split(" "))).succeeded();
        server.assay(
                        "ca",
                        "import",
                        "fenced",
                        "--certificate",
                        directory.resolve("ca.pem"),
                        "--key",
                        directory.resolve("ca.key"))
                .succeeded();

        post("orders", "www.fenced.example.com").expect(201);
        JsonNode violation =
                post("orders", "www.unfenced.example.com").expect(403).at("/decision/violations/0");

        assertThat(violation.path("code").asText()).isEqualTo("outside_ca_constraints");
        assertThat(violation.path("message").asText())
                .isEqualTo("\"www.unfenced.example.com\" is outside the name constraints of the CA \"CN=Fenced\"");
        assertThat(post("decisions", "www.unfenced.example.com").body()).contains("outside_ca_constraints");
    }

    private Api.Answer post(String route, String name) {
        return server.admin().post("/api/v1/" + route, Map.of("csr", Csrs.of(name), "certificate_authority", "fenced"));
    }
}
