package dev.assay.benchmarks.acme;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.benchmarks.harness.AssayProcess;
import dev.assay.benchmarks.harness.Workspace;
import dev.assay.server.remote.ApiClient;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * An ACME server on loopback, behind TLS.
 *
 * @param binding the answer of {@code acme-account add}; null where none is needed
 */
record Directory(
        String name,
        ProcessHandle process,
        int port,
        String path,
        SSLContext trust,
        @Nullable JsonNode binding) {

    /** With an account whose grants are the proof. Every order is judged by a policy and is on disk. */
    static Directory assay(Workspace workspace) throws IOException, InterruptedException, GeneralSecurityException {
        AssayProcess assay = AssayProcess.startWithTls(workspace, "data");
        assay.apply("""
                name: web
                domains: ["*.example.com"]
                rules: [{type: enforce_max_validity, values: {max_days: 90}}, {type: disable_wildcard}]
                """);
        JsonNode binding = assay.admin()
                .send(
                        "POST",
                        ApiClient.path("acme-accounts"),
                        Map.of("name", "load", "grants", List.of("*.example.com"), "challenges", false));
        return new Directory(
                "Assay",
                assay.process(),
                assay.port(),
                "/acme/directory",
                trusting(assay.data().root()),
                binding);
    }

    /** With no sleeps, no refused nonces and no validation. It reuses authorizations, so its orders are born ready too. */
    static Directory pebble(Workspace workspace) throws IOException, InterruptedException, GeneralSecurityException {
        workspace.run((Object[])
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout tls.key -out tls.pem -subj /CN=pebble"
                        .split(" ", -1));
        int port = Workspace.freePort();
        Map<String, Object> settings =
                Map.of("listenAddress", "127.0.0.1:" + port, "certificate", "tls.pem", "privateKey", "tls.key");
        Files.write(workspace.file("pebble.json"), Json.write(Map.of("pebble", settings)));
        Process process = workspace.daemon(
                port,
                Map.of(
                        "PEBBLE_VA_NOSLEEP", "1",
                        "PEBBLE_VA_ALWAYS_VALID", "1",
                        "PEBBLE_WFE_NONCEREJECT", "0",
                        "PEBBLE_AUTHZREUSE", "100"),
                "pebble",
                "-config",
                "pebble.json");
        return new Directory("pebble", process.toHandle(), port, "/dir", trusting(workspace.file("tls.pem")), null);
    }

    private static SSLContext trusting(Path pem) throws IOException, GeneralSecurityException {
        KeyStore roots = KeyStore.getInstance("PKCS12");
        roots.load(null, null);
        roots.setCertificateEntry(
                "root",
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(pem))));
        TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
        managers.init(roots);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers.getTrustManagers(), null);
        return context;
    }
}
