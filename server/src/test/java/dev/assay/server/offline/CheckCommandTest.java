package dev.assay.server.offline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.pki.BuiltInCas;
import dev.assay.adapters.pki.CsrWriter;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Issuers;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.server.Assay;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final KeyGenerator.Generated KEY = new KeyPairs().generate(KeyAlgorithm.EC_P256);
    private static final SecureRandom RANDOM = new SecureRandom();

    @TempDir
    Path directory;

    private record Run(int exit, String out, String err) {
        List<JsonNode> lines() {
            return out.lines()
                    .map(line -> Json.read("a line", line.getBytes(UTF_8)))
                    .toList();
        }

        List<String> codes() {
            return lines().get(0).get("violations").findValuesAsText("code");
        }
    }

    @Test
    void aRequestThatBreaksThreeRulesIsDeniedWithAllThreeNamed() throws IOException {
        String policy = policy(
                "{type: disable_wildcard}",
                "{type: enforce_max_validity, values: {max_days: 90}}",
                "{type: enforce_algorithm, values: {algorithm: rsa}}");
        String csr = csr("*.example.com");

        Run text = check("--policy", policy, "--days", "398", csr);
        Run json = check("--policy", policy, "--days", "398", "--format", "json", csr);

        assertThat(text.exit()).isEqualTo(1);
        assertThat(text.out())
                .startsWith(csr + ": denied\n")
                .contains("disable_wildcard", "enforce_max_validity", "enforce_algorithm");
        assertThat(json.exit()).isEqualTo(1);
        assertThat(json.codes())
                .containsExactlyInAnyOrder("disable_wildcard", "enforce_max_validity", "enforce_algorithm");
    }

    @Test
    void aWarningExitsZeroAndItsJsonHasTheDocumentedKeys() throws IOException {
        String policy = policy(
                "{type: enforce_max_validity, mode: soft, values: {max_days: 30}}",
                "{type: enforce_values, values: {organization: Example Ltd}}");
        String csr = csr("www.example.com");

        Run run = check("--policy", policy, "--format", "json", csr);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEqualTo("""
                {"file":"%s","outcome":"warned","policies":["web"],"violations":[{"code":"enforce_max_validity",\
                "policy":"web","mode":"soft","field":"validity_days",\
                "message":"90 days were requested; at most 30 are allowed"}],\
                "applied":{"subject.organization":"Example Ltd"}}
                """.formatted(csr));
    }

    @Test
    void anUnreadableFileDoesNotHideTheOthers() throws IOException {
        String key = file("key.pem", Pem.encode("PRIVATE KEY", KEY.privateKey().toArray()));

        Run run = check("--format", "json", key, csr("www.example.com"), "missing.csr", csr("a_b.example.com"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.lines()).extracting(line -> line.get("outcome").asText()).containsExactly("allowed", "denied");
        assertThat(run.lines().get(1).at("/violations/0/policy").isNull()).isTrue();
        assertThat(run.err())
                .contains(key + ": this holds a private key", "missing.csr: no such file")
                .hasLineCount(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: require_certificate_transparency}                 | --ct
            {type: enforce_digest, values: {digest: sha384}}         | --digest=SHA-384
            {type: enforce_integration_ca, values: {integration_ca: Legal}} | --ca=Legal
            """)
    void anOptionOfTheOrderSatisfiesItsRule(String rule, String option) throws IOException {
        String policy = policy(rule);
        String csr = csr("www.example.com");

        assertThat(check("--policy", policy, csr).exit()).isEqualTo(1);
        assertThat(check("--policy", policy, option, csr).exit()).isZero();
    }

    @Test
    void aRenewalIsTakenAtItsWord() throws IOException {
        String policy = policy("{type: enforce_renewal_window, values: {days_before_expiry: 30}}");
        String csr = csr("www.example.com");
        String fresh = file("fresh.pem", Pem.certificates(chain(90)));
        String due = file("due.pem", Pem.certificates(chain(20)));

        assertThat(check("--policy", policy, "--format=json", "--renews", fresh, csr)
                        .codes())
                .containsExactly("enforce_renewal_window");
        assertThat(check("--policy", policy, "--renews", due, csr).exit()).isZero();
        assertThat(check("--policy", policy, csr).exit()).isZero();
    }

    @Test
    void aChainInAnyOrderIsJudgedByItsLeafAsItWasIssued() throws IOException {
        String policy = policy("{type: enforce_max_validity, values: {max_days: 90}}");
        List<Bytes> chain = chain(200);
        String rootFirst = file("chain.pem", Pem.certificates(List.of(chain.get(1), chain.get(0))));

        Run run = check("--policy", policy, "--days", "10", rootFirst);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("200 days");
    }

    @Test
    void aBundleOfSeveralLeavesIsRefusedRatherThanHalfChecked() throws IOException {
        Run run = check(file("bundle.pem", Pem.certificates(chain(10)) + Pem.certificates(chain(20))));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("bundle.pem", "not one chain");
    }

    @Test
    void theBlockListAndTheSettingsCount() throws IOException {
        String blocked =
                file("blocklist.yaml", "HighRiskBlockedNames: [example.com]\nExactBlockedNames: [a.example.net]\n");
        String config = file("assay.yaml", "require_policy: true\n");

        Run run = check("--blocklist", blocked, "--config", config, "--format=json", csr("www.example.com"));

        assertThat(run.codes()).containsExactly("policy_forbidden", "no_policy");
    }

    @Test
    void explainShowsTheRulesThatPassed() throws IOException {
        String policy = policy("{type: disable_wildcard}");
        String csr = csr("www.example.com");

        assertThat(check("--policy", policy, "--explain", csr).out())
                .contains("policy web applies through dns:www.example.com", "passed: disable_wildcard (hard)");
        assertThat(check("--policy", policy, "--explain", "--format=json", csr)
                        .lines()
                        .get(0)
                        .at("/explanation/policies/0/rules/0/type")
                        .asText())
                .isEqualTo("disable_wildcard");
    }

    @ParameterizedTest
    @CsvSource({
        "--days=0, must be from 1",
        "--digest=md5, unknown digest",
        "--policy=no.yaml, no.yaml: no such file",
        "--renews=no.pem, no.pem: no such file"
    })
    void aWrongOptionDecidesNothing(String option, String cause) throws IOException {
        Run run = check(option, csr("www.example.com"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    private static Run check(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray(String[]::new);
        return new Run(Assay.run(new PrintWriter(out), new PrintWriter(err), line), out.toString(), err.toString());
    }

    private String policy(String... rules) throws IOException {
        return file("web.yaml", "name: web\ndomains: ['*.example.com']\nrules: [" + String.join(", ", rules) + "]\n");
    }

    private String csr(String name) throws IOException {
        Bytes der = CsrWriter.write(Subject.EMPTY, List.of(San.dns(name)), Usages.NONE, KEY.privateKey(), null);
        return file(name.replace('*', '_') + ".csr", Pem.encode("CERTIFICATE REQUEST", der.toArray()));
    }

    /** A leaf of that many days, and its root. */
    private static List<Bytes> chain(int days) {
        Instant now = Instant.now();
        BuiltInCas cas = new BuiltInCas();
        CaMaterial root = cas.createRoot(
                Subject.EMPTY.with(SubjectField.COMMON_NAME, "Root"),
                KeyAlgorithm.EC_P256,
                Validity.ofDays(now, 1000),
                Serial.generate(now, RANDOM));
        CertificateRequest request = new CertificateRequest(
                Subject.EMPTY,
                List.of(San.dns("www.example.com")),
                KEY.publicKey(),
                Usages.NONE,
                null,
                Validity.ofDays(now, days),
                Issuers.assuming(null).byDefault(),
                Digest.SHA256,
                false);
        return List.of(
                cas.open(root).sign(request, Serial.generate(now, RANDOM), null),
                root.chain().get(0));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text).toString();
    }
}
