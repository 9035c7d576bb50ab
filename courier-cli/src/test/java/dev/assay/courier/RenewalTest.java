package dev.assay.courier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.San;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewalTest extends CourierFixture {

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void issuesThenIdlesThenRenewsWithANewKey(boolean onWindows) throws IOException {
        windows = onWindows;
        assertThat(exits(0).out()).startsWith("www.example.com: issued");
        ParsedCertificate first = installed();
        String firstKey = read("web/key.pem");
        assertThat(first.content().sans()).containsExactly(San.dns("www.example.com"));
        assertThat(Files.isSymbolicLink(home.resolve("web/key.pem"))).isEqualTo(!onWindows);

        server.requests.clear();
        now = now.plus(Duration.ofDays(59));
        assertThat(exits(0).out()).startsWith("www.example.com: current");
        assertThat(server.requests).isEmpty();

        now = now.plus(Duration.ofDays(2));
        assertThat(exits(0, "generate").out()).startsWith("www.example.com: renewed");
        assertThat(installed().content().key()).isNotEqualTo(first.content().key());
        assertThat(server.orderRequests.get(1).path("renews").asText())
                .isEqualTo(first.serial().hex());
        assertThat(read("web/.courier/previous/key.pem")).isEqualTo(firstKey);
    }

    @ParameterizedTest
    @EnumSource(KeyAlgorithm.class)
    void writesEachKindOfKeyAsPemAndPkcs12(KeyAlgorithm algorithm) throws Exception {
        configure("key_algorithm: " + algorithm, "pkcs12: {password: '${SECRET}', alias: web}");
        exits(0);
        assertThat(installed().content().key().kind()).isEqualTo(algorithm.toString());
        char[] password = StandInServer.SECRET.toCharArray();
        KeyStore store = KeyStore.getInstance(home.resolve("web/keystore.p12").toFile(), password);
        assertThat(PrivateKeys.publicKeyOf(
                        PrivateKeys.read(store.getKey("web", password).getEncoded())))
                .isEqualTo(installed().content().key());
        assertThat(store.getCertificateChain("web")).hasSize(2);
        assertThat(mode("web/keystore.p12")).isEqualTo("rw-------");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sans: [api.example.com]          | 2
            key_algorithm: ed25519           | 2
            subject: {country: NO}           | 2
            extended_key_usage: clientAuth   | 2
            renew_before_days: 90            | 2
            sans: [WWW.Example.com.]         | 1
            validity_days: 30                | 1
            """)
    void ordersAgainOnlyForAChangeThatMatters(String setting, int certificates) throws IOException {
        exits(0);
        configure(setting);
        exits(0);
        assertThat(server.issued()).isEqualTo(certificates);
    }

    @ParameterizedTest
    @ValueSource(strings = {"renew", "--force", "generate --force"})
    void canBeForcedAndCanKeepTheKey(String command) throws IOException {
        configure("reuse_key: true");
        exits(0);
        ParsedCertificate first = installed();
        exits(0, command.split(" ", -1));
        assertThat(installed().serial()).isNotEqualTo(first.serial());
        assertThat(installed().content().key()).isEqualTo(first.content().key());
    }

    @ParameterizedTest
    @CsvSource({"key.pem, 2", "cert.pem, 1", "fullchain.pem, 1", ".receipt.json, 2"})
    void mendsADamagedFile(String file, int certificates) throws IOException {
        exits(0);
        Files.writeString(home.resolve("web").resolve(file), "damaged");
        exits(0);
        assertThat(installed().content().subject().commonName()).isEqualTo("www.example.com");
        assertThat(server.issued()).isEqualTo(certificates);
    }

    @Test
    void aNewKeyIsPrivateAndARenewalKeepsAChangedMode() throws IOException {
        exits(0);
        assertThat(List.of(mode("web/key.pem"), mode("web/cert.pem"))).containsExactly("rw-------", "rw-r--r--");
        Files.setPosixFilePermissions(home.resolve("web/key.pem"), PosixFilePermissions.fromString("rw-r-----"));
        exits(0, "renew");
        assertThat(mode("web/key.pem")).isEqualTo("rw-r-----");
        configure("", "mode: 0400");
        assertThat(exits(0).out()).contains("files written again");
        assertThat(mode("web/key.pem")).isEqualTo("r--------");
        assertThat(server.issued()).isEqualTo(2);
    }

    @Test
    void oneCertificateFailingDoesNotStopTheRest() throws IOException {
        Files.writeString(home.resolve("file"), "");
        configureAll("""
                certificates:
                  - {common_name: a.example.com, output: {directory: file/a}}
                  - {sans: [b.example.com, 10.0.0.1, "Me@Example.com", "spiffe://example.org/x", bücher.example], output: {directory: web}}
                """);
        assertThat(exits(1).err()).contains("a.example.com: cannot use", "a file is in the way");
        assertThat(installed().content().sans())
                .containsExactlyInAnyOrder(
                        San.dns("b.example.com"),
                        San.ip("10.0.0.1"),
                        San.email("Me@example.com"),
                        San.uri("spiffe://example.org/x"),
                        San.dns("xn--bcher-kva.example"));
        assertThat(exits(2, "revoke").err()).contains("say which certificate");
        exits(0, "status", "b.example.com");
    }

    @Test
    void installsNothingThatIsNotWhatWasOrdered() throws IOException {
        exits(0);
        ParsedCertificate good = installed();
        SubjectKey other = new KeyPairs().generate(KeyAlgorithm.EC_P256).publicKey();
        server.alteration =
                csr -> new Csr(csr.subject(), csr.sans(), other, csr.usages(), csr.digest(), true, csr.extras());
        assertThat(exits(1, "renew").err()).contains("it is for another key");
        server.alteration = csr -> new Csr(
                csr.subject(),
                List.of(San.dns("evil.example")),
                csr.key(),
                csr.usages(),
                csr.digest(),
                true,
                csr.extras());
        assertThat(exits(1, "renew").err()).contains("it is for the names [dns:evil.example]");
        server.alteration = csr -> csr;
        server.chainPem = StandInServer.ROOT_PEM;
        assertThat(exits(1, "renew").err()).contains("is not signed by the next");
        server.chainPem = "";
        assertThat(exits(1, "renew").err()).contains("came without a chain");
        assertThat(installed()).isEqualTo(good);
    }

    @Test
    void aRevokedCertificateIsReplacedWithANewKey() throws IOException {
        configure("reuse_key: true");
        exits(0);
        ParsedCertificate first = installed();
        exits(0, "revoke", "--reason", "key-compromise");
        assertThat(server.statuses).containsEntry(first.serial().hex(), "revoked");
        assertThat(exits(1, "status", "--format", "json").out()).contains("\"status\":\"revoked\"");
        exits(0);
        assertThat(installed().content().key()).isNotEqualTo(first.content().key());
    }

    @Test
    void asksAboutRevocationOnlyWhenToldTo() throws IOException {
        exits(0);
        server.statuses.put(installed().serial().hex(), "revoked");
        assertThat(exits(0).out()).contains("current");
        configure("check_revocation: true");
        assertThat(exits(0).out()).contains("renewed");
        assertThat(exits(0).out()).contains("current");
    }

    @Test
    void generatedKeysWaitForTheNextOrder() throws IOException {
        exits(0, "generate-keys");
        assertThat(server.requests).isEmpty();
        String first = read("web/key.pem");
        exits(0);
        exits(0, "generate-keys");
        assertThat(read("web/key.pem")).isEqualTo(first);
        Csr prepared = new SavedPki().readCsr(read("web/request.csr").getBytes(UTF_8));
        exits(0, "renew");
        assertThat(read("web/key.pem")).isNotEqualTo(first);
        assertThat(installed().content().key()).isEqualTo(prepared.key());
        assertThat(home.resolve("web/next-key.pem")).doesNotExist();
    }

    @Test
    void aKeyThatCannotBeReusedIsNotPassedOverInSilence() throws IOException {
        configure("key_algorithm: ed25519");
        exits(0, "generate-keys");
        configure("reuse_key: true");

        assertThat(exits(0).err())
                .contains("a key was passed over", "key.pem: it is ed25519, but key_algorithm is ec-p256");
        assertThat(exits(0, "renew").err()).doesNotContain("warning");
    }

    @Test
    void generatingKeysNeverWritesOverOne() throws IOException {
        exits(0);
        exits(0, "generate-keys");
        String prepared = read("web/next-key.pem");
        configure("key_algorithm: ed25519");

        assertThat(exits(2, "generate-keys").err()).contains("next-key.pem: it is ec-p256");
        assertThat(read("web/next-key.pem")).isEqualTo(prepared);
    }

    /** The launcher's warm-up needs this, and it shows that a receipt of the first release still counts. */
    @Test
    void aStoredReceiptStaysCurrent() throws IOException {
        Path warmUp = Path.of(System.getProperty("assay.checkout"), ".mvn", "warm-up");
        Files.delete(home.resolve("config.yaml"));
        Files.createDirectory(home.resolve("certificates"));
        try (Stream<Path> files = Files.walk(warmUp)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, home.resolve(warmUp.relativize(file)));
            }
        }
        assertThat(exits(0).out()).startsWith("www.example.com: current");
    }

    @Test
    void twoRunsAtOnceGetOneCertificate() throws Exception {
        ProcessBuilder builder = courierProcess();
        List<Process> runs = List.of(builder.start(), builder.start());
        for (Process run : runs) {
            assertThat(finish(run)).contains("www.example.com");
        }
        assertThat(server.statuses).containsOnlyKeys(installed().serial().hex());
    }

    @Test
    void anIdleRunLoadsNothingForTlsOrCertificates() throws Exception {
        exits(0);
        assertThat(finish(courierProcess("-verbose:class").start()))
                .contains("www.example.com: current", "dev.assay.courier.renewal.Renewal")
                .doesNotContain(
                        "org.bouncycastle",
                        "io.grpc",
                        "io.spiffe",
                        "sun.security.ssl",
                        "javax.net.ssl",
                        "java.net.http",
                        "ObjectMapper",
                        "picocli");
    }

    @Test
    void aGuessedCodePageIsOneLineLikeAnyOtherWarning() throws Exception {
        exits(0);
        Path config = home.resolve("config.yaml");
        String text = Files.readString(config).replace("auth: {", "auth: {on_failure: echo fâché, ");
        Files.writeString(config, text, StandardCharsets.ISO_8859_1);

        assertThat(finish(courierProcess().start()).lines().filter(line -> !line.contains(": current")))
                .singleElement()
                .asString()
                .startsWith("courier: warning: ")
                .contains("config.yaml:2: ")
                .endsWith("save the file as UTF-8");
    }

    private ProcessBuilder courierProcess(String... options) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Courier.class.getName()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    private static String finish(Process process) throws Exception {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private String mode(String file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve(file)));
    }
}
