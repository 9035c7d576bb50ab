package dev.assay.conformance.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.assay.conformance.support.LocalDns;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.domain.certificate.Serial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** certbot and lego, each given the local directory and, where it asks DNS itself, the local DNS server. */
class RealClientsTest {
    private static final String EMAIL = "ops@corp.internal";

    private final Stage stage = Stage.shared();

    @TempDir
    Path directory;

    private Run certbot(Object... args) {
        return Programs.run(
                directory,
                Map.of("REQUESTS_CA_BUNDLE", stage.server().data().root().toString(), "no_proxy", "*"),
                Programs.toolCommand(
                        "certbot",
                        Programs.words(args),
                        List.of("--server", stage.server().url() + "/acme/directory", "--non-interactive"),
                        List.of("--config-dir", directory, "--work-dir", directory, "--logs-dir", directory)));
    }

    private Run lego(JsonNode account, Object... args) {
        return Programs.run(
                directory,
                Map.of(
                        "LEGO_CA_CERTIFICATES",
                        stage.server().data().root().toString(),
                        "RFC2136_NAMESERVER",
                        stage.dns().address(),
                        "RFC2136_TSIG_KEY",
                        LocalDns.TSIG_KEY_NAME,
                        "RFC2136_TSIG_SECRET",
                        stage.dns().tsigSecret(),
                        "RFC2136_TSIG_ALGORITHM",
                        LocalDns.TSIG_ALGORITHM,
                        "RFC2136_POLLING_INTERVAL",
                        "1"),
                Programs.toolCommand(
                        "lego",
                        List.of("--server", account.path("directory").asText(), "--path", directory),
                        List.of("--dns.resolvers", stage.dns().address(), "--dns.disable-cp"),
                        List.of("--email", EMAIL, "--accept-tos", "--eab"),
                        List.of(
                                "--kid",
                                account.path("key_id").asText(),
                                "--hmac",
                                account.path("hmac_key").asText()),
                        Programs.words(args)));
    }

    /** Has openssl verify the chain for the host, and returns the leaf's serial. */
    private String verified(String file, String host) {
        Programs.tool(
                        directory,
                        "openssl",
                        "verify",
                        "-CAfile",
                        stage.server().data().root(),
                        "-untrusted",
                        file,
                        "-verify_hostname",
                        host,
                        file)
                .succeeded();
        return Serial.parse(Programs.tool(directory, "openssl", "x509", "-noout", "-serial", "-in", file)
                        .out())
                .hex();
    }

    private String status(String serial) {
        return stage.server()
                .admin()
                .get("/api/v1/certificates/" + serial)
                .expect(200)
                .path("status")
                .asText();
    }

    @Test
    void certbotObtainsRenewsAndRevokes() {
        String name = "www.certbot.example.com";
        String chain = "live/" + name + "/fullchain.pem";
        JsonNode account = AcmeUser.addAccount(stage.server(), "--allow", name);
        stage.dns().loopback(name);

        certbot(
                        List.of("certonly", "-d", name, "--agree-tos", "--email", EMAIL, "--no-eff-email"),
                        List.of("--standalone", "--http-01-address", "127.0.0.1", "--http-01-port", stage.httpPort()),
                        List.of(
                                "--eab-kid",
                                account.path("key_id").asText(),
                                "--eab-hmac-key",
                                account.path("hmac_key").asText()))
                .succeeded();
        String first = verified(chain, name);
        certbot("renew", "--force-renewal", "--no-random-sleep-on-renew").succeeded();
        String second = verified(chain, name);
        certbot("revoke", "--cert-name", name, "--reason", "superseded", "--no-delete-after-revoke")
                .succeeded();

        assertThat(status(first)).isEqualTo("valid");
        assertThat(status(second)).isEqualTo("revoked");
    }

    @Test
    void certbotGetsAWildcardByDnsAfterOpenRegistration() throws IOException {
        HttpServer hook = Stage.serve(0, exchange -> {
            stage.dns()
                    .add(
                            "_acme-challenge.wild.certbot.example.com",
                            "TXT",
                            exchange.getRequestURI().getQuery());
            exchange.sendResponseHeaders(204, -1);
        });
        try {
            certbot(
                            List.of(
                                    "certonly",
                                    "-d",
                                    "*.wild.certbot.example.com",
                                    "--cert-name",
                                    "wild",
                                    "--agree-tos"),
                            List.of("--register-unsafely-without-email", "--manual", "--preferred-challenges", "dns"),
                            "--manual-auth-hook",
                            "curl -sf \"http://127.0.0.1:" + hook.getAddress().getPort() + "/?$CERTBOT_VALIDATION\"")
                    .succeeded();
        } finally {
            hook.stop(0);
        }

        assertThat(status(verified("live/wild/fullchain.pem", "any.wild.certbot.example.com")))
                .isEqualTo("valid");
    }

    @Test
    void legoObtainsRenewsAndRevokes() {
        String name = "www.lego.example.com";
        String chain = "certificates/" + name + ".crt";
        JsonNode account = AcmeUser.addAccount(stage.server(), "--allow", name);
        stage.dns().loopback(name);

        lego(account, "-d", name, "--tls", "--tls.port", "127.0.0.1:" + stage.tlsPort(), "run")
                .succeeded();
        String first = verified(chain, name);
        lego(
                        account,
                        "-d",
                        name,
                        "--http",
                        "--http.port",
                        "127.0.0.1:" + stage.httpPort(),
                        "renew",
                        "--days",
                        999,
                        "--no-random-sleep")
                .succeeded();
        String second = verified(chain, name);
        lego(account, "-d", name, "revoke").succeeded();

        assertThat(status(first)).isEqualTo("valid");
        assertThat(status(second)).isEqualTo("revoked");
    }

    @Test
    void legoGetsAWildcardByRfc2136() {
        JsonNode account = AcmeUser.addAccount(stage.server(), "--allow", "*.lego.example.com");

        lego(account, "-d", "*.wild.lego.example.com", "--dns", "rfc2136", "run")
                .succeeded();

        verified("certificates/_.wild.lego.example.com.crt", "any.wild.lego.example.com");
        assertThat(stage.dns().txt("_acme-challenge.wild.lego.example.com")).isEmpty();
    }

    @Test
    void legoNeedsNoChallengeWhereGrantsAreTheProofAndShowsARefusal() {
        JsonNode account = AcmeUser.addAccount(stage.server(), "--allow", "db.internal", "--no-challenges");
        List<String> http = List.of("--http", "--http.port", "127.0.0.1:" + stage.httpPort());

        lego(account, "-d", "db.internal", http, "run").succeeded();

        verified("certificates/db.internal.crt", "db.internal");
        assertThat(lego(account, "-d", "pay.internal", http, "run").exited(1).err())
                .contains("not_granted");
    }
}
