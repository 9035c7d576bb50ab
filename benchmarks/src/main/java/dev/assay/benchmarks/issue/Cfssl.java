package dev.assay.benchmarks.issue;

import dev.assay.adapters.http.json.Json;
import dev.assay.benchmarks.harness.Load;
import dev.assay.benchmarks.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** {@code cfssl serve} with a P-256 CA, on SQLite in WAL mode with a full sync, so that it is as durable as Assay. */
record Cfssl(Workspace workspace, Process process, int port) {
    private static final String DATABASE = "cfssl.db";

    static Cfssl start(Workspace workspace) throws IOException, InterruptedException {
        workspace.run(
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                "-nodes",
                "-keyout",
                "ca.p8",
                "-out",
                "ca.pem",
                "-subj",
                "/CN=Benchmark CA",
                "-days",
                "3650");
        workspace.run("openssl", "ec", "-in", "ca.p8", "-out", "ca.key");
        workspace.run("sqlite3", DATABASE, """
                PRAGMA journal_mode = WAL;
                CREATE TABLE certificates (
                    serial_number BLOB NOT NULL, authority_key_identifier BLOB NOT NULL, ca_label BLOB, status BLOB NOT NULL,
                    reason INT, expiry TIMESTAMP, revoked_at TIMESTAMP, pem BLOB NOT NULL, issued_at TIMESTAMP,
                    not_before TIMESTAMP, metadata TEXT, sans TEXT, common_name TEXT,
                    PRIMARY KEY (serial_number, authority_key_identifier));
                """);
        String source = DATABASE + "?_sync=FULL&_journal_mode=WAL&_busy_timeout=60000";
        Files.write(workspace.file("cfssl.json"), Json.write(Map.of("driver", "sqlite3", "data_source", source)));
        int port = Workspace.freePort();
        Process process = workspace.daemon(
                port,
                Map.of(),
                "cfssl",
                "serve",
                "-address",
                "127.0.0.1",
                "-port",
                port,
                "-ca",
                "ca.pem",
                "-ca-key",
                "ca.key",
                "-db-config",
                "cfssl.json",
                "-loglevel",
                4);
        return new Cfssl(workspace, process, port);
    }

    Load load(List<String> csrs) {
        List<byte[]> bodies = csrs.stream()
                .map(csr -> Json.write(Map.of("certificate_request", csr)))
                .toList();
        return new Load(List.of(port), "/api/v1/cfssl/sign", "", bodies, Load.CERTIFICATE);
    }

    int stored() throws IOException, InterruptedException {
        return Integer.parseInt(workspace
                .run("sqlite3", DATABASE, "SELECT COUNT(*) FROM certificates")
                .strip());
    }
}
