package dev.assay.conformance.courier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.courier.Courier;
import dev.assay.courier.host.Host;
import dev.assay.domain.key.SubjectKey;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The courier against the real server, with the configuration that {@code assay courier add} prints. */
class CourierEndToEndTest {
    private final LiveServer server = LiveServer.shared();
    private final String name = "c" + UUID.randomUUID().toString().substring(0, 8);
    private final String domain = name + ".example.com";

    @TempDir
    Path home;

    private Path files;
    private String config;

    @BeforeEach
    void register() throws IOException {
        config = server.assay("courier", "add", name, "--allow", "*." + domain, "--name", "www." + domain)
                .succeeded()
                .out();
        files = home.resolve("certificates").resolve(name);
        configure("");
    }

    @Test
    void theProgramGetsACertificateThatOpensslAcceptsAndThenRests() throws IOException {
        configure("key_algorithm: rsa-2048");
        Files.writeString(
                home.resolve("config.yaml"),
                Files.readString(home.resolve("config.yaml"))
                        .replace("  output:\n", "  output:\n    pkcs12: {password: changeit}\n"));
        assertThat(Programs.run(home, Map.of(), Programs.courierCommand())
                        .succeeded()
                        .out())
                .contains(": issued");
        assertThat(Programs.run(home, Map.of(), Programs.courierCommand("-c", "config.yaml", "generate"))
                        .succeeded()
                        .out())
                .contains(": current");
        Programs.tool(
                        files,
                        "openssl",
                        "verify",
                        "-x509_strict",
                        "-verify_hostname",
                        "www." + domain,
                        "-CAfile",
                        server.data().root(),
                        "-untrusted",
                        "chain.pem",
                        "cert.pem")
                .succeeded();
        assertThat(Programs.tool(
                                files, "openssl", "pkcs12", "-in", "keystore.p12", "-passin", "pass:changeit", "-noenc")
                        .succeeded()
                        .out())
                .contains(
                        Files.readString(files.resolve("key.pem")),
                        Files.readString(files.resolve("cert.pem")),
                        Files.readString(files.resolve("chain.pem")));
    }

    @ParameterizedTest
    @CsvSource({
        "courier add NAME --allow example.com, client_secret: assay_secret_",
        "bridge add NAME, token: assay_bridge_"
    })
    void outWritesAPrivateFileAndNeverReplacesOne(String command, String secret) throws IOException {
        Path file = home.resolve("new.yaml");
        Path other = home.resolve("other.yaml");
        List<String> first = List.of(command.replace("NAME", name + "-1").split(" ", -1));
        List<String> second = List.of(command.replace("NAME", name + "-2").split(" ", -1));

        assertThat(server.assay(first, "--out", file).succeeded().out()).isEmpty();
        String written = Files.readString(file);
        assertThat(written).contains(secret);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");

        assertThat(server.assay(second, "--out", file).exited(2).err()).contains("new.yaml exists");
        assertThat(server.assay(second, "--out", home.resolve("absent/x"))
                        .exited(2)
                        .err())
                .contains("no such directory");
        assertThat(file).hasContent(written);

        server.assay(first, "--out", other).exited(1);
        assertThat(other).doesNotExist();
        server.assay(second, "--out", other).succeeded();
    }

    @Test
    void everySettingOfAnOrderReachesTheCertificate() throws Exception {
        configure(
                "key_algorithm: ed25519\nvalidity_days: 7\nextended_key_usage: clientAuth\ndigest: sha384\nsubject: {organization: Müller, country: NO}");
        courier().succeeded();
        try (InputStream in = Files.newInputStream(files.resolve("cert.pem"))) {
            X509Certificate certificate =
                    (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(in);
            assertThat(certificate.getSubjectX500Principal().getName())
                    .isEqualTo("CN=www." + domain + ",O=Müller,C=NO");
            assertThat(certificate.getExtendedKeyUsage()).containsExactly("1.3.6.1.5.5.7.3.2");
            assertThat(certificate.getSigAlgName()).startsWith("SHA384");
        }
        assertThat(status().path("days_left").asInt()).isEqualTo(6);
    }

    @Test
    void hardRulesDenyAndSoftOnesWarn() throws IOException {
        applyPolicy("hard");
        configure("validity_days: 60");
        assertThat(courier().exited(1).err()).contains("denied", "enforce_max_validity", "enforce_domain_suffix");
        assertThat(files.resolve("cert.pem")).doesNotExist();
        applyPolicy("soft");
        assertThat(courier().succeeded().err()).contains("warning", "enforce_max_validity", "enforce_domain_suffix");
    }

    @Test
    void aNameOutsideTheGrantsLeavesTheOldCertificate() throws IOException {
        courier().succeeded();
        String before = Files.readString(files.resolve("cert.pem"));
        config = config.replace("www." + domain, "www.example.net");
        configure("");
        assertThat(courier().exited(1).err()).contains("not_granted");
        assertThat(files.resolve("cert.pem")).hasContent(before);
    }

    @Test
    void revocationWorksFromBothSides() throws IOException {
        configure("check_revocation: true");
        courier().succeeded();
        String first = status().path("serial").asText();
        courier("revoke", "--reason", "superseded").succeeded();
        assertThat(courier("revoke").succeeded().out()).isEqualTo(first + " was already revoked\n");
        assertThat(server.admin()
                        .get("/api/v1/certificates/" + first)
                        .expect(200)
                        .path("status")
                        .asText())
                .isEqualTo("revoked");
        courier().succeeded();
        String second = status().path("serial").asText();
        server.admin()
                .post("/api/v1/certificates/" + second + "/revoke", Map.of("reason", "keyCompromise"))
                .expect(200);
        courier().succeeded();
        assertThat(List.of(first, second, status().path("serial").asText())).doesNotHaveDuplicates();
    }

    @Test
    void aNewlyRegisteredCourierRenewsWhatAnotherOrdered() throws IOException {
        courier().succeeded();
        config = server.assay("courier", "add", name + "-2", "--allow", "*." + domain, "--name", "www." + domain)
                .succeeded()
                .out()
                .replace("certificates/" + name + "-2", "certificates/" + name);
        configure("");
        assertThat(courier("renew").succeeded().out()).contains(": renewed");
    }

    @Test
    void aDisabledCourierCanReachTheServerButNotAuthenticate() {
        courier("check-api-auth").succeeded();
        server.assay("courier", "disable", name).succeeded();
        courier("check-api-health").succeeded();
        assertThat(courier("check-api-auth").exited(1).err()).contains("authentication failed");
    }

    @Test
    void aKillAtAnyRenameLeavesAPairAndWastesNoCertificate() throws IOException {
        assumeTrue(Programs.tool(home, "strace", "true").exit() == 0, "this machine does not allow tracing");
        courier().succeeded();
        int kills = 0;
        for (int exit = -1; exit != 0 && kills < 20; kills += exit == 0 ? 0 : 1) {
            exit = Programs.tool(
                            home,
                            "strace",
                            "-f",
                            "-o",
                            "/dev/null",
                            "-e",
                            "trace=/^rename",
                            "-e",
                            "inject=/^rename:signal=KILL:when=" + (kills + 1),
                            Programs.courierCommand("renew"))
                    .exit();
            SubjectKey key = PrivateKeys.publicKeyOf(PrivateKeys.read(Files.readAllBytes(files.resolve("key.pem"))));
            assertThat(new SavedPki()
                            .readCertificates(Files.readAllBytes(files.resolve("cert.pem")))
                            .get(0)
                            .content()
                            .key())
                    .isEqualTo(key);
            courier().succeeded();
        }
        assertThat(kills).isBetween(3, 19);
        // The first kill comes before anything is ordered; the first run and the last add one each.
        assertThat(server.admin()
                        .get("/api/v1/certificates?limit=100")
                        .expect(200)
                        .path("items"))
                .filteredOn(certificate -> certificate.toString().contains(domain))
                .hasSize(kills + 1);
    }

    private void applyPolicy(String mode) throws IOException {
        Path policy = Files.writeString(home.resolve("policy.yaml"), """
                name: %s
                domains: ["*.%s"]
                rules:
                  - {type: enforce_max_validity, mode: %s, values: {max_days: 30}}
                  - {type: enforce_domain_suffix, mode: %s, values: {suffix: example.org}}
                """.formatted(name, domain, mode, mode));
        server.assay("policy", "apply", policy).succeeded();
    }

    private void configure(String settings) throws IOException {
        Files.writeString(home.resolve("config.yaml"), config + settings.indent(2));
    }

    private JsonNode status() {
        return courier("status", "--format", "json").succeeded().json();
    }

    private Run courier(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host real = Host.current();
        Host withoutProxy = new Host(Map.of(), real.windows(), real.identity(), real.clock(), real.sleeper());
        String[] line = Programs.words("-c", home.resolve("config.yaml"), Programs.words(args))
                .toArray(String[]::new);
        return new Run(
                Courier.run(withoutProxy, new PrintWriter(out), new PrintWriter(err), line),
                out.toString(),
                err.toString());
    }
}
