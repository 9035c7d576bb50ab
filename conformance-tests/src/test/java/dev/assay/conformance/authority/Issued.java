package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A certificate saved as files, with what openssl and the JDK say about it. */
record Issued(Path directory, String serial, Path leaf, Path chain, Path root) {
    static Issued save(Path parent, LiveServer server, JsonNode order) throws IOException {
        JsonNode certificate = order.path("certificate");
        Path directory = Files.createTempDirectory(parent, "issued");
        return new Issued(
                directory,
                certificate.path("serial").asText(),
                Files.writeString(
                        directory.resolve("leaf.pem"), certificate.path("pem").asText()),
                Files.writeString(
                        directory.resolve("chain.pem"),
                        certificate.path("chain_pem").asText()),
                Files.writeString(
                        directory.resolve("roots.pem"),
                        server.admin().get("/roots.pem").body()));
    }

    Run openssl(Object... args) {
        return Programs.tool(directory, "openssl", args);
    }

    String text() {
        return openssl("x509", "-in", leaf, "-noout", "-text").succeeded().out();
    }

    String crlUrl() {
        return crlUrlIn(text());
    }

    String issuerCrlUrl() {
        return crlUrlIn(
                openssl("x509", "-in", chain, "-noout", "-text").succeeded().out());
    }

    private static String crlUrlIn(String text) {
        return text.lines()
                .filter(line -> line.endsWith(".crl"))
                .findFirst()
                .orElseThrow()
                .strip()
                .substring(4);
    }

    String ocspUrl() {
        return openssl("x509", "-in", leaf, "-noout", "-ocsp_uri")
                .succeeded()
                .out()
                .strip();
    }

    /** Checks the whole chain against the CRLs that it names. OpenSSL also wants one for the root, which names none. */
    Run verifyWithCrls() {
        openssl("crl", "-in", issuerCrlUrl(), "-out", "root.crl").succeeded();
        return openssl(
                "verify",
                "-crl_check_all",
                "-crl_download",
                "-CRLfile",
                "root.crl",
                "-CAfile",
                root,
                "-untrusted",
                chain,
                leaf);
    }

    /** What the responder says, once its signature is checked. */
    String ocsp(Object... options) {
        Run run = openssl(
                        "ocsp",
                        "-CAfile",
                        root,
                        "-issuer",
                        chain,
                        Programs.words(options),
                        "-cert",
                        leaf,
                        "-url",
                        ocspUrl())
                .succeeded();
        assertThat(run.err()).contains("Response verify OK").doesNotContain("WARNING");
        return run.out();
    }

    Api.Answer revoke(Api caller, String reason) {
        return caller.post("/api/v1/certificates/" + serial + "/revoke", Map.of("reason", reason));
    }
}
