package dev.assay.domain.decision;

import static dev.assay.domain.decision.Examples.codes;
import static dev.assay.domain.decision.Examples.decide;
import static dev.assay.domain.decision.Examples.policy;
import static dev.assay.domain.decision.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.OrderOptions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CN=Build~agent C=gb L=Zürich |
            CN=a.io forged | bad_csr_signature
            CN=a.io forged dns:a_b.io | bad_csr_signature invalid_dns_character
            CN=a.io forged key=dsa | weak_key
            O=Acme CN=~ | no_names
            CN=a.io CN=b.io | multiple_common_names
            dns:a.io otherName=upn | unsupported_name
            dns:a.io otherPurpose=anyExtendedKeyUsage | not_granted
            dns:a.io CN=~BANK.example.net~ | policy_forbidden
            dns:*.example.net dns:bank.example.net. | policy_forbidden name_ends_in_dot
            dns:a.io CN=a.io:443 | ip_invalid
            dns:a.io CN=127.0.0.1 | ip_reserved
            email:x@BANK.example.net uri:https://x.BANK.example.net | policy_forbidden policy_forbidden
            email:zoë@a.io email:nobody | email_unparseable email_unparseable
            uri:spiffe://prod_1/ns/a.b uri:https://a.io:8443/.well-known?x |
            uri:https://127.0.0.1/ | ip_reserved
            CN=a.io C=GBR | invalid_subject
            CN=a.io O=Acme\u202eLtd | invalid_subject
            CN=a\u0007b | invalid_subject
            CN=a.io ca=nope | unknown_certificate_authority
            CN=a.io ca=Ended | expired_certificate_authority
            """)
    void holdsWithoutAnyPolicy(String request, String expected) {
        Evaluation evaluation = decide(request);

        assertThat(codes(evaluation)).isEqualTo(words(expected)).isSubsetOf(BaselineCode.all());
        assertThat(evaluation.decision().outcome()).isEqualTo(expected == null ? Outcome.ALLOWED : Outcome.DENIED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mailto:x@a.io",
                "urn:x",
                "://a.io",
                "https:///x",
                "https://a.io@b.io/",
                "https://a.io:x@b.io/",
                "https://a.io\\.b.io/",
                "https://a.io/%2e%2e/x",
                "https://a.io/x/../y",
                "https://a.io/x/.",
                "https://a.io/..;/y",
                "https://bank.example.net./",
                "https://*.a.io/",
                "https://2130706433/",
                "https://0x7f.1/",
                "https://[fd00:0::1]/",
                "https://[10.0.0.1]/",
                "https://a.io:99999/",
                "https://a.io/é",
                "https://a.io/a~b"
            })
    void refusesUrisThatParsersReadDifferently(String uri) {
        assertThat(codes(decide("uri:" + uri))).containsExactly("invalid_uri");
    }

    @Test
    void boundsLengthsAndCounts() {
        String names =
                IntStream.range(0, 1000).mapToObj(i -> "dns:h" + i + ".a.io").collect(Collectors.joining(" "));

        assertThat(codes(decide(names + " O=" + "x".repeat(64) + " L=" + "x".repeat(128))))
                .isEmpty();
        assertThat(codes(decide(names + " CN=a.io O=" + "x".repeat(65))))
                .containsExactly("invalid_subject", "too_many_names");
    }

    @Test
    void pointsAtTheCommonNameWhenOnlyItHoldsTheName() {
        assertThat(decide("dns:a.nope CN=b.nope").decision().violations())
                .extracting(Violation::field)
                .containsExactly("sans", "subject.common_name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.a.io | dns:a.io dns:*.a.io email:x@a.io CN=Free~text |
            *.a.io | dns:a.io dns:b.io | no_policy
            pay.a.io | dns:*.a.io | no_policy
            *.a.io | CN=build | no_policy
            * | CN=build |
            """)
    void requirePolicyWantsEveryNameWhollyCovered(String domains, String request, String expected) {
        Evaluation evaluation = Examples.engine(true, List.of(policy("p", domains)))
                .decide(Examples.csr(request), OrderOptions.DEFAULTS, Examples.circumstances(Grants.ALL), History.NONE);

        assertThat(codes(evaluation)).isEqualTo(words(expected));
    }
}
