package dev.assay.server.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.server.Assay;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class PolicyTestCommandTest {

    private static final String POLICY = """
            name: web
            domains: ["*.example.com"]
            rules: [{type: enforce_max_validity, values: {max_days: 90}}]
            """;
    private static final String CASES = """
            cases:
              - name: a quarter is fine
                request: {sans: www.example.com, validity_days: 90}
                expect: allowed
              - name: a year is not
                request: {sans: www.example.com, validity_days: 365}
                expect: {outcome: denied, codes: enforce_max_validity}
            """;

    @TempDir
    Path directory;

    private Path cases;
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writePolicyAndCases() throws IOException {
        Files.writeString(directory.resolve("web.yaml"), POLICY);
        cases = Files.writeString(directory.resolve("web.test.yaml"), CASES);
    }

    @Test
    void runsTheCasesOfADirectoryOnceAgainstItsPolicies() {
        assertThat(test(directory, cases)).isZero();
        assertThat(out).hasToString("2 passed, 0 failed\n");
    }

    @Test
    void aDifferenceThatDoesNotShowIsNamed() throws IOException {
        Files.writeString(cases, """
                cases:
                  - name: accents
                    request: {sans: www.example.com, organization: Zürcher}
                    expect: {outcome: allowed, organization: "Zu\\u0308rcher"}
                """);

        assertThat(test(cases)).isEqualTo(1);
        assertThat(out.toString()).contains("one has its accents as separate characters");
    }

    @Test
    void aFileOfCasesAloneMeetsThePoliciesBesideIt() {
        assertThat(test(cases, "-v")).isZero();
        assertThat(out.toString()).contains("ok   " + cases + ":5: a year is not");
    }

    @Test
    void policiesOnTheCommandLineTakeThePlaceOfThoseBeside(@TempDir Path drafts) throws IOException {
        Path draft = Files.writeString(drafts.resolve("web.yaml"), POLICY.replace("90", "30"));

        assertThat(test(cases, draft)).isEqualTo(1);
        assertThat(out.toString())
                .contains("FAIL " + cases + ":2: a quarter is fine", "outcome: expected allowed, but got denied")
                .contains("error: enforce_max_validity")
                .endsWith("1 passed, 1 failed\n");
    }

    @Test
    void casesAreNeverTakenForPolicies() {
        PolicyFiles files = new PolicyFiles();

        assertThat(files.load(List.of(directory))).hasSize(1);
        assertThat(files.load(List.of(cases, directory.resolve("web.yaml")))).hasSize(1);
        assertThatThrownBy(() -> files.load(List.of(cases))).hasMessageContaining("assay policy test");
    }

    @Test
    void findingNoCasesOrNoPoliciesIsAnError() throws IOException {
        assertThat(test(directory.resolve("web.yaml"))).isEqualTo(2);
        Files.delete(directory.resolve("web.yaml"));
        assertThat(test(directory)).isEqualTo(2);
        assertThat(err.toString()).contains("no test cases were found", "holds no policy file");
    }

    @Test
    void theBlockListOfTheCommandLineApplies(@TempDir Path other) throws IOException {
        Path list = Files.writeString(other.resolve("list.yaml"), "ExactBlockedNames: [www.example.com]");

        assertThat(test(directory, "--blocklist", list)).isEqualTo(1);
        assertThat(out.toString()).contains("policy_forbidden", "0 passed, 2 failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            codes: weak_key              | codes: expected weak_key, but got none
            policies: []                 | policies: expected none, but got web
            applied: validity_days       | applied: expected validity_days, but got none
            action: certificate.renew    | action: expected certificate.renew, but got certificate.generate
            organization: Acme           | organization: expected Acme, but got none
            sans: 81.2.69.17             | sans: expected ip:81.2.69.17, but got dns:www.example.com
            key_usage: KEYAGREEMENT      | key_usage: expected keyAgreement, but got digitalSignature
            extended_key_usage: []       | extended_key_usage: expected none, but got serverAuth
            validity_days: 30            | validity_days: expected 30, but got 90
            certificate_authority: other | certificate_authority: expected other, but got default
            digest: SHA-384              | digest: expected sha384, but got sha256
            messages: too long           | messages: none holds "too long"
            """)
    void everyExpectationCanFail(String expectation, String difference) throws IOException {
        Files.writeString(
                cases,
                "cases: {name: x, request: {sans: www.example.com}, expect: {outcome: allowed, " + expectation + "}}");

        assertThat(test(directory)).isEqualTo(1);
        assertThat(out.toString()).contains(difference);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            request: {san: a.com}, expect: allowed                         | did you mean "sans"
            request: {}, expect: alowed                                    | did you mean "allowed"
            request: {}, expect: {outcome: denied, codes: no_name}         | did you mean "no_names"
            request: {}, expect: {codes: no_names}                         | outcome: is required
            request: {}, expect: {outcome: denied, codes: }                | write [] to expect none
            request: {}                                                    | expect: is required
            expect: allowed                                                | request: is required
            request: {csr: gone.csr}, expect: allowed                      | gone.csr: no such file
            request: {csr: a.csr, sans: a.com}, expect: allowed            | cannot stand beside csr
            request: {sans: "ip:1.2.3"}, expect: allowed                   | is not an IP address
            request: {}, expect: denied, config: gone.yaml                 | gone.yaml: no such file
            request: {}, expect: denied, rules: [], policies: []           | cannot stand beside policies
            identifiers: a.com, expect: allowed                            | needs its type in front
            identifiers: "dns:a.com", expect: {outcome: allowed, sans: []} | unknown key "sans"
            """)
    void aWrongCaseIsRefusedWithItsPlace(String keys, String error) throws IOException {
        Files.writeString(cases, "cases:\n  - {name: x, " + keys + "}\n");

        assertThat(test(directory)).isEqualTo(2);
        assertThat(err.toString()).contains(cases + ":2: cases[0]", error);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aPrivateKeyInPlaceOfACsrIsNotShown() throws IOException {
        byte[] key = new KeyPairs().generate(KeyAlgorithm.ED25519).privateKey().toArray();
        String bare = Base64.getEncoder().encodeToString(key);
        Files.writeString(cases, "cases: {name: x, request: {csr: '" + bare + "'}, expect: allowed}");

        assertThat(test(directory)).isEqualTo(2);
        assertThat(err.toString()).contains("private key").doesNotContain(bare.substring(24, 44));
    }

    @Test
    void theReportIsXmlWhateverACaseIsCalled() throws Exception {
        Files.writeString(cases, CASES.replace("365", "1").replace("a year is not", "\"<a> & \\0\\uffff\""));
        Path report = directory.resolve("reports/policies.xml");

        assertThat(test(directory, "--junit", report)).isEqualTo(1);

        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);
        Element failure = (Element) xml.getElementsByTagName("failure").item(0);
        assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
                .containsExactly("2", "1");
        assertThat(((Element) failure.getParentNode()).getAttribute("name")).isEqualTo("<a> & \\u0000?");
        assertThat(failure.getAttribute("message")).startsWith("outcome: expected denied, but got allowed");
    }

    private int test(Object... args) {
        String[] line = Stream.concat(
                        Stream.of("policy", "test"), Stream.of(args).map(String::valueOf))
                .toArray(String[]::new);
        return Assay.run(new PrintWriter(out), new PrintWriter(err), line);
    }
}
