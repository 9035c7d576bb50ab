package dev.assay.conformance.authentication;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.courier.Courier;
import dev.assay.courier.host.Host;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A registered courier on its host, with the printed config.yaml and an environment that holds nothing of the machine's. */
final class CourierHost {
    final String name = "w-" + UUID.randomUUID();
    final Path home;
    final Map<String, String> environment = new HashMap<>();
    final List<Duration> pauses = new ArrayList<>();

    private final LiveServer server;
    private String config;
    private String uuid;

    CourierHost(LiveServer server, Path parent, Map<String, String> environment) throws IOException {
        this.server = server;
        this.home = Files.createDirectories(parent.resolve(name));
        this.environment.putAll(environment);
    }

    CourierHost register(String method, Object... options) {
        JsonNode added = server.assay(
                        "courier",
                        "add",
                        name,
                        "--allow",
                        "*.auth.example.com",
                        "--name",
                        name + ".auth.example.com",
                        "--method",
                        method,
                        Programs.words(options),
                        "--format",
                        "json")
                .succeeded()
                .json();
        config = added.path("config").asText();
        uuid = added.path("uuid").asText();
        return this;
    }

    String uuid() {
        return uuid;
    }

    /** Adds a line to the section. */
    CourierHost set(String section, String key, Object value) {
        return edit("(?m)^" + section + ":\n", section + ":\n  " + key + ": '" + value + "'\n");
    }

    CourierHost auth(String key, Object value) {
        return set("auth", key, value);
    }

    CourierHost edit(String pattern, String replacement) {
        config = config.replaceFirst(pattern, replacement);
        return this;
    }

    CourierHost variable(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Path file(String file, String content) throws IOException {
        return Files.writeString(home.resolve(file), content);
    }

    /** Runs the courier, verbosely, and checks that it shows no credential. */
    Run courier(String command) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host host = new Host(environment, false, name, Clock.systemUTC(), pauses::add);
        int exit = Courier.run(
                host,
                new PrintWriter(out),
                new PrintWriter(err),
                "-v",
                "-c",
                file("config.yaml", config).toString(),
                command);
        assertThat(out + "\n" + err)
                .doesNotContain("eyJ", "s3cr3t", "challenge-secret", "assay_secret_", "assay_token_", "PRIVATE KEY");
        return new Run(exit, out.toString(), err.toString());
    }

    /** The audit log's entries of that action for this courier, newest first. */
    List<JsonNode> audited(String action) {
        return server.admin()
                .get("/api/v1/audit?limit=20")
                .expect(200)
                .path("items")
                .valueStream()
                .filter(entry -> entry.path("target").asText().equals(name)
                        && entry.path("action").asText().equals(action))
                .toList();
    }

    String lastFailure() {
        return audited("auth.failed").stream()
                .findFirst()
                .map(entry -> entry.path("detail").asText())
                .orElse("(none)");
    }

    /** Makes NAME.crt and NAME.key, always with the same subject. */
    Path selfSigned(String file, String algorithm) {
        Programs.tool(
                        home,
                        "openssl",
                        "req",
                        "-x509",
                        "-nodes",
                        "-subj",
                        "/CN=courier",
                        "-newkey",
                        List.of(algorithm.split(" ")),
                        "-keyout",
                        file + ".key",
                        "-out",
                        file + ".crt")
                .succeeded();
        return home.resolve(file + ".crt");
    }

    CourierHost withCertificate(String algorithm) {
        return register("certificate", "--certificate", selfSigned("client", algorithm))
                .auth("cert_path", "client.crt")
                .auth("key_path", "client.key");
    }
}
