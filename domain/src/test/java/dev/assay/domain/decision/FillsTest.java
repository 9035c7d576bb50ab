package dev.assay.domain.decision;

import static dev.assay.domain.decision.Examples.codes;
import static dev.assay.domain.decision.Examples.decide;
import static dev.assay.domain.decision.Examples.policy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillsTest {

    @Test
    void foldsAndDeduplicatesNamesAndAddsTheCommonName() {
        CertificateRequest request = decide("CN=~WWW.a.io dns:A.io dns:a.io email:Zoe@A.io uri:HTTPS://A.io/Path")
                .request();

        assertThat(request.subject()).hasToString("CN=www.a.io");
        assertThat(request.sans()).hasToString("[dns:a.io, email:Zoe@a.io, uri:https://a.io/Path, dns:www.a.io]");
    }

    @Test
    void movesALongNameToTheSansAndSaysWhatWasDropped() {
        String name = "x".repeat(60) + ".a.io";

        Evaluation evaluation = decide("extra=subject.emailAddress CN=" + name);

        assertThat(evaluation.request().subject()).isEqualTo(Subject.EMPTY);
        assertThat(evaluation.request().sans()).containsExactly(San.dns(name));
        assertThat(evaluation.decision().applied()).containsOnlyKeys("subject.common_name", "subject.emailAddress");
        assertThat(decide("CN=" + name.substring(1)).request().subject().commonName())
                .hasSize(64);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            key=P256 | [digitalSignature] | false | []
            key=rsa | [digitalSignature, keyEncipherment] | false | []
            ku=keyEncipherment | [digitalSignature] | false | [key_usage]
            ku=keyAgreement | [keyAgreement] | false | []
            ku=keyAgreement ku=nonRepudiation key=ed25519 | [nonRepudiation] | false | [key_usage]
            CA:TRUE key=rsa | [digitalSignature, keyCertSign, cRLSign] | true | [key_usage]
            ku=keyCertSign | [keyCertSign] | true | [basic_constraints]
            """)
    void usagesSuitTheKey(String request, String keyUsage, boolean ca, String applied) {
        Evaluation evaluation = decide("CN=a.io " + request);

        assertThat(evaluation.request().usages().key()).hasToString(keyUsage);
        assertThat(evaluation.request().usages().ca()).isEqualTo(ca);
        assertThat(evaluation.request().usages().extended()).containsExactly(ExtendedKeyUsage.SERVER_AUTH);
        assertThat(evaluation.decision().applied().keySet()).hasToString(applied);
    }

    @ParameterizedTest
    @CsvSource({
        "enforce_max_validity max_days=398, 90, ALLOWED",
        "enforce_max_validity max_days=30, 30, ALLOWED",
        "enforce_min_validity min_days=120, 120, ALLOWED",
        "soft enforce_max_validity max_days=30, 90, WARNED"
    })
    void theDefaultValidityMovesIntoTheHardRange(String rule, int days, Outcome outcome) {
        Evaluation evaluation = decide("CN=a.io", policy("p", "*", rule));

        assertThat(evaluation.request().validity().length()).isEqualTo(Duration.ofDays(days));
        assertThat(evaluation.decision().outcome()).isEqualTo(outcome);
    }

    @Test
    void validityIsCutToTheIssuersBeforeTheRulesRun() {
        Evaluation evaluation =
                decide("CN=a.io days=398 ca=Ending", policy("p", "*", "enforce_max_validity max_days=10"));

        assertThat(codes(evaluation)).isEmpty();
        assertThat(evaluation.request().validity().notAfter())
                .isEqualTo(evaluation.request().issuer().notAfter());
        assertThat(evaluation.decision().applied().get("validity_days")).startsWith("10 (cut from 398");
    }

    @Test
    void hardRulesFillFirstThenPoliciesByName() {
        Evaluation evaluation = decide(
                "CN=a.io",
                policy(
                        "c",
                        "*",
                        "enforce_values organization=Hard",
                        "soft set_certificate_authority certificate_authority_id=ca-1"),
                policy("a", "*", "soft enforce_values organization=Soft country=NO"),
                policy("b", "*", "soft set_certificate_authority certificate_authority_id=ca-2"));

        assertThat(evaluation.request().subject()).hasToString("C=NO, O=Hard, CN=a.io");
        assertThat(evaluation.decision().applied())
                .isEqualTo(Map.of(
                        "subject.organization", "Hard", "subject.country", "NO", "certificate_authority", "ca-2"));
        assertThat(evaluation.decision().violations())
                .extracting(Violation::policy)
                .containsExactly("a", "c");
    }

    @Test
    void withoutAServerEveryCaExists() {
        Circumstances offline = new Circumstances(Examples.NOW, "", Grants.ALL, Set.of(), Issuers.assuming(null));
        Policy policy = policy(
                "p",
                "*",
                "set_certificate_authority certificate_authority_id=x",
                "enforce_integration_ca integration_ca=x");

        assertThat(codes(Examples.engine(false, List.of(policy))
                        .decide(Examples.csr("CN=a.io"), OrderOptions.DEFAULTS, offline, History.NONE)))
                .isEmpty();
    }

    @Test
    void anExistingCertificateIsJudgedAsItIs() {
        Policy policy = policy(
                "p",
                "*",
                "enforce_values organization=Acme",
                "enforce_max_validity max_days=30",
                "enforce_certificate_purpose purpose=server");
        ParsedCertificate certificate = new ParsedCertificate(
                Serial.parse("01"),
                Examples.csr("dns:a.io"),
                Validity.ofDays(Examples.inDays(-100), 31),
                "CN=Some CA",
                Bytes.of(new byte[0]));

        Evaluation evaluation = Examples.engine(false, List.of(policy))
                .recheck(certificate, OrderOptions.DEFAULTS, Examples.circumstances(Grants.ALL), History.NONE);

        assertThat(codes(evaluation))
                .containsExactly("enforce_values", "enforce_max_validity", "enforce_certificate_purpose");
        assertThat(evaluation.decision().applied()).isEmpty();
    }
}
