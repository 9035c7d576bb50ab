package dev.assay.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.text.Secret;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.remote.ApiClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An Assay server in plain HTTP, started by the launcher as users start it. */
public record AssayProcess(Process process, int port, DataDirectory data, ApiClient admin) {

    public static AssayProcess start(Workspace workspace, String name, String... options)
            throws IOException, InterruptedException {
        int port = Workspace.freePort();
        DataDirectory data = new DataDirectory(workspace.file(name));
        Stream<Object> serve = Stream.of(
                Workspace.CHECKOUT.resolve("assay"),
                "serve",
                "--data",
                data.path(),
                "--listen",
                "127.0.0.1:" + port,
                "--plain-http");
        Process process = workspace.daemon(
                port, Map.of(), Stream.concat(serve, Stream.of(options)).toArray());
        while (Files.notExists(data.address())) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException("assay serve ended with " + process.exitValue());
            }
        }
        Secret token = new Secret(DataDirectory.line(data.adminTokenFile()));
        return new AssayProcess(
                process, port, data, new ApiClient(URI.create("http://127.0.0.1:" + port), token, null));
    }

    public void apply(String policies) {
        admin.send("POST", ApiClient.path("policies"), policies.getBytes(UTF_8));
    }

    /** Registers a courier; the answer has its secret and its configuration. */
    public JsonNode addCourier(String name, String grant, String certificateName) {
        return admin.send(
                "POST",
                ApiClient.path("couriers"),
                Map.of("name", name, "grants", List.of(grant), "names", List.of(certificateName)));
    }

    public String tokenOf(JsonNode courier) {
        ObjectNode proof = courier.<ObjectNode>deepCopy().retain("uuid", "method", "client_id", "client_secret");
        return admin.send("POST", ApiClient.path("auth", "token"), proof)
                .path("access_token")
                .asText();
    }
}
