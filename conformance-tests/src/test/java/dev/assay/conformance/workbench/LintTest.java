package dev.assay.conformance.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LintTest {

    @TempDir
    Path directory;

    private static final String BOTH_WAYS = """
            enforce_min_validity, values: {min_days: 91}  | enforce_max_validity, values: {max_days: 90} | minimum_above_maximum
            enforce_min_validity, values: {min_days: 90}  | enforce_max_validity, values: {max_days: 90} |
            enforce_values, values: {organization: A}     | enforce_values, values: {organization: a}    | conflicting_values
            enforce_values, values: {organization: A}     | enforce_values, values: {country: GB}        |
            set_certificate_authority, values: {certificate_authority_id: x} | set_certificate_authority, values: {certificate_authority_id: y} | conflicting_authorities
            set_certificate_authority, values: {certificate_authority_id: x} | enforce_integration_ca, values: {integration_ca: X CA} |
            enforce_integration_ca, values: {integration_ca: x} | enforce_integration_ca, values: {integration_ca: y} | conflicting_authorities
            enforce_algorithm, values: {algorithm: rsa}   | enforce_algorithm, values: {algorithm: ecdsa} | conflicting_algorithms
            enforce_algorithm, values: {algorithm: rsa}   | enforce_algorithm, values: {algorithm: any}  |
            enforce_certificate_purpose, values: {purpose: server} | enforce_certificate_purpose, values: {purpose: client} | conflicting_purposes
            enforce_certificate_purpose, values: {purpose: server} | enforce_key_usage, values: {extended_key_usage: [clientAuth]} | purpose_against_usage
            enforce_certificate_purpose, values: {purpose: server} | enforce_key_usage, values: {extended_key_usage: [serverAuth]} |
            enforce_key_usage, values: {key_usage: [keyCertSign]}  | block_ca_flag | usage_against_ca_flag
            enforce_key_usage, values: {key_usage: [keyEncipherment]} | enforce_algorithm, values: {algorithm: ecdsa} | usage_against_algorithm
            enforce_domain_suffix, values: {suffix: a.example.com} | enforce_domain_suffix, values: {suffix: ba.example.com} | conflicting_suffixes
            enforce_domain_suffix, values: {suffix: a.example.com} | enforce_domain_suffix, values: {suffix: .example.com} |
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = BOTH_WAYS)
    void rulesClashInEitherOrderWithinAndBetweenPolicies(String a, String b, String code) throws IOException {
        for (String yaml : List.of(
                policy("one", "*.example.com", a) + policy("two", "*.example.com", b),
                policy("one", "*.example.com", b) + policy("two", "*.example.com", a),
                policy("one", "*.example.com", a + "}, {type: " + b))) {
            JsonNode findings = lint(yaml).exited(code == null ? 0 : 1).json();
            assertThat(findings.findValuesAsText("code")).isEqualTo(code == null ? List.of() : List.of(code));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "*, *, 1",
        "*, 10.0.0.0/8, 1",
        "*.example.com, example.com, 1",
        "*.example.com, *.pay.example.com, 1",
        "10.0.0.0/8, 10.1.0.0/16, 1",
        "example.com, www.example.com, 0",
        "*.example.com, *.badexample.com, 0",
        "10.0.0.0/8, 11.0.0.0/8, 0"
    })
    void onlyPoliciesThatShareANameClash(String first, String second, int errors) throws IOException {
        for (List<String> scopes : List.of(List.of(first, second), List.of(second, first))) {
            Run run = lint(policy("long", scopes.get(0), "enforce_min_validity, values: {min_days: 100}")
                    + policy("short", scopes.get(1), "enforce_max_validity, values: {max_days: 30}"));
            assertThat(run.exited(errors).json())
                    .hasSize(errors)
                    .allSatisfy(finding -> assertThat(finding.path("message").asText())
                            .contains("\"long\"", "100 days", "\"short\"", "30"));
        }
    }

    @Test
    void aSoftRuleOnlyWarnsAndPoliciesThatNeverMeetAreFine() throws IOException {
        String longLived = policy("long", "*", "enforce_min_validity, values: {min_days: 100}");
        String shortLived = policy("short", "*", "enforce_max_validity, values: {max_days: 30}");

        assertThat(lint(longLived + shortLived.replace(", values", ", mode: soft, values"))
                        .succeeded()
                        .json()
                        .findValuesAsText("severity"))
                .containsExactly("warning");
        assertThat(lint(longLived + shortLived + "enabled: false\n").succeeded().json())
                .isEmpty();
        assertThat(lint(longLived + "actions: [certificate.renew]\n" + shortLived + "actions: [certificate.generate]\n")
                        .succeeded()
                        .json())
                .isEmpty();
    }

    @Test
    void findsRulesThatCannotDoTheirJob() throws IOException {
        String window = "enforce_renewal_window, values: {days_before_expiry: 30}";
        Run run = lint(policy("a", "*.a.example", "enforce_domain_suffix, values: {suffix: example.net}")
                + policy("b", "b.example", window) + "actions: [certificate.generate]\n"
                + policy("c", "c.example", window + "}, {type: enforce_max_validity, values: {max_days: 30}")
                + policy("d", "10.0.0.0/8", "block_ip_in_san"));

        assertThat(run.exited(1).json().findValuesAsText("code"))
                .containsExactly("suffix_outside_scope", "idle_renewal_window", "idle_renewal_window", "scope_blocked");
    }

    @Test
    void theExamplesAreCleanAndPassTheirCases() {
        Path examples = Programs.CHECKOUT.resolve("docs/policies");

        assertThat(Programs.assay("policy", "lint", examples).succeeded().out()).isEmpty();
        assertThat(Programs.assay("policy", "test", examples).succeeded().out()).contains(" 0 failed");
    }

    private static String policy(String name, String domain, String rule) {
        return "---\nname: %s\ndomains: ['%s']\nrules: [{type: %s}]\n".formatted(name, domain, rule);
    }

    private Run lint(String yaml) throws IOException {
        return Programs.assay(
                "policy", "lint", Files.writeString(directory.resolve("draft.yaml"), yaml), "--format", "json");
    }
}
