package dev.assay.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.text.Secret;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.serve.RunningServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An Assay server under test. Those that it starts, it starts by the launcher, as users do. */
public record AssayProcess(ProcessHandle process, int port, DataDirectory data, ApiClient admin) {

    /** Starts it in plain HTTP. */
    public static AssayProcess start(Workspace workspace, String name, String... options)
            throws IOException, InterruptedException {
        return start(workspace, name, false, options);
    }

    public static AssayProcess startWithTls(Workspace workspace, String name) throws IOException, InterruptedException {
        return start(workspace, name, true);
    }

    private static AssayProcess start(Workspace workspace, String name, boolean tls, String... options)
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
                "--plain-http=" + !tls);
        Process process = workspace.daemon(
                port, Map.of(), Stream.concat(serve, Stream.of(options)).toArray());
        while (Files.notExists(data.address())) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException("assay serve ended with " + process.exitValue());
            }
        }
        return of(process.toHandle(), port, data, tls);
    }

    /** For a server that runs in this very process, in plain HTTP. */
    public static AssayProcess of(RunningServer server, DataDirectory data) {
        return of(ProcessHandle.current(), server.addresses().localUrl().getPort(), data, false);
    }

    private static AssayProcess of(ProcessHandle process, int port, DataDirectory data, boolean tls) {
        Secret token = new Secret(DataDirectory.line(data.adminTokenFile()));
        return new AssayProcess(
                process,
                port,
                data,
                new ApiClient(URI.create(DataDirectory.line(data.address())), token, tls ? data.root() : null));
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
