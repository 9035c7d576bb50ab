package dev.assay.domain.decision;

import static dev.assay.domain.decision.Examples.codes;
import static dev.assay.domain.decision.Examples.decide;
import static dev.assay.domain.decision.Examples.policy;
import static dev.assay.domain.decision.Examples.rule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.rule.Findings;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.rule.RuleContext;
import dev.assay.domain.rule.RuleType;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {

    @ParameterizedTest(name = "{0} passes {1}, not {2}")
    @CsvSource(delimiter = '|', textBlock = """
            enforce_values organization=Acme | CN=a.io O=Acme | CN=a.io O=acme
            enforce_values organizational_unit=Web | CN=a.io OU= | CN=a.io OU=Web OU=Mail
            enforce_values state=Zu\u0308rich | CN=a.io ST=Z\u00fcrich | CN=a.io ST=Zurich
            enforce_values organization=Kite | CN=a.io O=Kite | CN=a.io O=\u212aite
            enforce_values country=no | CN=a.io C=NO | CN=a.io C=SE
            enforce_key_usage key_usage=keyEncipherment | CN=a.io key=rsa | CN=a.io ku=keyEncipherment
            enforce_key_usage extended_key_usage=clientAuth | CN=a.io eku=serverAuth eku=clientAuth | CN=a.io
            disable_wildcard | CN=a.io | CN=*.a.io dns:a.io
            disable_wildcard | CN=build | CN=build-*
            enforce_domain_suffix suffix=A.io. | dns:a.io dns:*.a.io email:x@m.a.io uri:https://a.io/x | dns:bada.io
            enforce_domain_suffix suffix=.a.io | dns:www.a.io | dns:a.io
            enforce_domain_suffix suffix=a.io | CN=a.io | CN=Free~text dns:a.io
            enforce_domain_suffix suffix=a.io | uri:https://a.io/b.io | uri:https://10.0.0.1/a.io
            enforce_common_name_pattern pattern=WWW[.]a[.]io | CN=www.a.io dns:b.io | CN=www.a.io.b.io
            enforce_common_name_pattern pattern=([a-z一-鿿-]{1,63}[.]){1,9}io | CN=www.a.io | CN=www1.a.io
            enforce_common_name_pattern pattern=[a-z]+[.]a[.]io | dns:www.a.io ip:10.0.0.1 | dns:www.a.io dns:b.io
            enforce_minimum_key_size minimum_bits=2049 | CN=a.io | CN=a.io key=rsa
            enforce_minimum_key_size minimum_bits=3072 | CN=a.io key=ed25519 | CN=a.io key=rsa
            enforce_minimum_key_size minimum_bits=3073 | CN=a.io key=P384 | CN=a.io key=P256
            enforce_minimum_key_size minimum_bits=15360 | CN=a.io key=P521 | CN=a.io key=P384
            enforce_algorithm algorithm=RSA | CN=a.io key=rsa | CN=a.io
            enforce_algorithm algorithm=ecdsa | CN=a.io | CN=a.io key=ed25519
            enforce_digest digest=SHA256 | CN=a.io | CN=a.io signed=sha1
            enforce_digest digest=sha384 | CN=a.io digest=sha512 | CN=a.io signed=sha512 digest=sha256
            enforce_max_validity max_days=90 | CN=a.io days=90 | CN=a.io days=91
            enforce_min_validity min_days=11 | CN=a.io days=11 | CN=a.io days=10
            enforce_min_validity min_days=11 | CN=a.io days=30 | CN=a.io days=30 ca=Ending
            require_san | dns:a.io | CN=a.io
            enforce_max_san_count max_count=2 | CN=A.io dns:a.io dns:a.io ip:10.0.0.1 | CN=b.io dns:a.io ip:10.0.0.1
            block_ip_in_san | dns:a.io | ip:fd00::1
            block_ip_in_san | dns:1.a.io | CN=10.0.0.1 dns:a.io
            block_ip_in_san | uri:https://a.io/ | uri:https://[fd00::1]:8443/
            block_email_in_san | dns:a.io | CN=x@a.io dns:a.io
            enforce_certificate_purpose purpose=server | CN=a.io | CN=a.io eku=serverAuth eku=clientAuth
            enforce_certificate_purpose purpose=code_signing | CN=a.io eku=codeSigning | CN=a.io
            block_ca_flag | CN=a.io | CN=a.io CA:TRUE
            block_ca_flag | CN=a.io ku=cRLSign | CN=a.io ku=keyCertSign
            require_certificate_transparency | CN=a.io ct | CN=a.io
            enforce_integration_ca integration_ca=Other | CN=a.io ca=ca-2 | CN=a.io
            set_certificate_authority certificate_authority_id=ca-2 | CN=a.io ca=Other | CN=a.io ca=ca-1
            """)
    void passesDeniesAndWarns(String rule, String keeping, String breaking) {
        Evaluation hard = decide(breaking, policy("p", "*", rule));
        Evaluation soft = decide(breaking, policy("p", "*", "soft " + rule));

        assertThat(decide(keeping, policy("p", "*", rule)).decision().violations())
                .isEmpty();
        assertThat(hard.decision().outcome()).isEqualTo(Outcome.DENIED);
        assertThat(soft.decision().outcome()).isEqualTo(Outcome.WARNED);
        assertThat(codes(hard)).containsExactly(rule(rule).rule().type().name()).isEqualTo(codes(soft));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            block_subdomains | a.io | dns:a.io dns:www.b.io | 0
            block_subdomains | a.io | dns:www.a.io dns:*.a.io dns:x.y.a.io email:x@m.a.io | 4
            block_subdomains | a.io www.a.io | dns:www.a.io | 0
            block_subdomains | *.a.io | dns:a.io dns:*.a.io | 0
            block_subdomains | *.a.io | dns:www.a.io | 1
            block_other_domains | *.a.io | dns:a.io dns:*.x.a.io ip:10.0.0.1 email:x@b.io | 0
            block_other_domains | *.a.io | dns:a.io dns:bada.io | 1
            block_other_domains | pay.a.io | dns:*.a.io | 1
            """)
    void judgesNamesAgainstTheScope(String rule, String domains, String request, int violations) {
        Evaluation evaluation = decide(request, policy("p", domains, rule));

        assertThat(evaluation.decision().policies()).containsExactly("p");
        assertThat(codes(evaluation)).isEqualTo(Collections.nCopies(violations, rule));
    }

    @ParameterizedTest
    @CsvSource({
        "block_ip_in_san, dns:10.0.0.1, ip_address_in_dns",
        "block_ip_in_san, dns:FD00::1, invalid_dns_character",
        "block_email_in_san, dns:x@a.io, invalid_dns_character"
    })
    void seesThroughADisguise(String rule, String request, String baseline) {
        assertThat(codes(decide(request, policy("p", "*", rule)))).containsExactly(baseline, rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            enforce_max_validty; did you mean "enforce_max_validity"
            enforce_max_validity; max_days is missing
            enforce_max_validity max_day=9; did you mean "max_days"
            enforce_max_validity max_days=0; from 1 to 36500
            enforce_max_validity max_days=99999999999999999999; from 1 to 36500
            enforce_values; at least one
            enforce_values country=UK; ISO 3166-1
            enforce_key_usage key_usage=serverAuth; unknown key usage
            enforce_digest digest=sha1; did you mean
            enforce_domain_suffix suffix=*.a.io; write ".a.io"
            enforce_domain_suffix suffix=a..io; not a domain
            enforce_common_name_pattern pattern=(a\\|b); write | between
            enforce_common_name_pattern pattern=(?=a); RE2
            enforce_common_name_pattern pattern=((a{1000}){1000}){1000}; repeats expand
            enforce_common_name_pattern pattern=(a{1000})(?i){1000}; repeats expand
            enforce_common_name_pattern pattern=(a{1000}[)]){1000}; repeats expand
            enforce_common_name_pattern pattern=[\\x{80}-\\x{ffff}]+; U+1C80
            enforce_common_name_pattern pattern=\u1c80; U+1C80
            disable_wildcard enabled=false; none is allowed
            """)
    void refusesImpossibleValues(String rule, String message) {
        assertThatThrownBy(() -> rule(rule))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRuleThatFailsDeniesEvenWhenSoftAndTheOthersStillRun() {
        Rule failing = new Rule() {
            @Override
            public void check(CertificateRequest request, RuleContext context, Findings findings) {
                throw new IllegalStateException();
            }

            @Override
            public RuleType type() {
                return RuleCatalogue.named("block_ca_flag");
            }
        };
        Policy policy = new Policy(
                "p",
                "",
                true,
                Scope.parse(List.of("*")),
                Set.of(Action.GENERATE),
                List.of(new PolicyRule(failing, Mode.SOFT), rule("soft require_san")));

        Evaluation evaluation = decide("CN=a.io", policy);

        assertThat(evaluation.decision().outcome()).isEqualTo(Outcome.DENIED);
        assertThat(codes(evaluation)).containsExactly("internal_error", "require_san");
    }

    @Test
    void explainsWhichNameBroughtInWhichRule() {
        Explanation explanation = decide(
                        "dns:b.io dns:*.a.io days=398",
                        policy("web", "pay.a.io", "require_san", "enforce_max_validity max_days=90"))
                .explanation();

        Violation violation = new Violation(
                "enforce_max_validity",
                "web",
                Mode.HARD,
                "validity_days",
                "398 days were requested; at most 90 are allowed");
        assertThat(explanation.policies())
                .containsExactly(new Explanation.AppliedPolicy(
                        "web",
                        List.of("dns:*.a.io"),
                        List.of(
                                new Explanation.RuleResult("require_san", Mode.HARD, Map.of(), List.of()),
                                new Explanation.RuleResult(
                                        "enforce_max_validity",
                                        Mode.HARD,
                                        Map.of("max_days", List.of("90")),
                                        List.of(violation)))));
    }

    @Test
    void theManualHasEveryRuleValueAndBaselineCode() throws IOException {
        String manual = Files.readString(Path.of("../docs/rules.md"));

        assertThat(RuleCatalogue.types())
                .hasSize(23)
                .allSatisfy(type -> assertThat(manual.lines().filter(line -> line.startsWith("| `" + type + "` |")))
                        .singleElement()
                        .satisfies(row -> assertThat(type.values())
                                .allSatisfy(value -> assertThat(
                                                Stream.concat(Stream.of(value.key()), value.choices().stream()))
                                        .allMatch(word -> row.contains("`" + word + "`")))));
        assertThat(BaselineCode.values()).allMatch(code -> manual.contains("| `" + code + "` |"));
    }
}
