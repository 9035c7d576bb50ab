package dev.assay.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.pki.BuiltInCas;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.cases.CaseFile;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.key.KeySettings;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.in.cases.RunCases;
import dev.assay.ports.out.pki.CaMaterial;
import java.security.SecureRandom;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Signs whatever is not denied, and judges the certificate itself, by what the JDK reads in it. */
class SignedCertificatePropertiesTest {

    private static final String SERVER_AUTH = CaseCsrs.PURPOSES.get("serverAuth");
    private static final int DNS = 2;
    private static final IdentifierAuthority NAMES = IdentifierAuthority.withDefaults();
    private static final BuiltInCas CAS = new BuiltInCas();
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Map<String, CaMaterial> AUTHORITIES =
            Map.of("default", root("default"), "other", root("other"));

    /** Each rule that a certificate can show, under the scope a.io, with what it means for the certificate. */
    private static final Map<String, Predicate<X509Certificate>> RULES = new TreeMap<>(Map.ofEntries(
            rule("enforce_values", "organization: A", it -> subject(it).matches("(CN=[^,]*,)?O=A")),
            rule("enforce_key_usage", "key_usage: keyEncipherment", it -> it.getKeyUsage()[2]),
            rule("disable_wildcard", "", it -> !(subject(it) + sans(it, DNS)).contains("*")),
            rule("block_subdomains", "", it -> sans(it, 1, DNS).stream().noneMatch(name -> name.endsWith(".a.io"))),
            rule("block_other_domains", "", it -> sans(it, DNS).equals(List.of("a.io"))),
            rule(
                    "enforce_domain_suffix",
                    "suffix: a.io",
                    it -> allSans(it).stream().allMatch(name -> name.matches("(.*[.@])?a\\.io"))),
            rule(
                    "enforce_common_name_pattern",
                    "pattern: '[a-z]\\.io'",
                    it -> subject(it).startsWith("CN=")
                            ? subject(it).matches("CN=[a-z]\\.io(,.*)?")
                            : sans(it, DNS).stream().allMatch(name -> name.matches("[a-z]\\.io"))),
            rule(
                    "enforce_minimum_key_size",
                    "minimum_bits: 3072",
                    it -> !(it.getPublicKey() instanceof RSAPublicKey key)
                            || key.getModulus().bitLength() >= 3072),
            rule("enforce_algorithm", "algorithm: ecdsa", it -> it.getPublicKey() instanceof ECPublicKey),
            rule("enforce_digest", "digest: sha384", it -> it.getSigAlgName().matches("SHA(384|512).*")),
            rule("enforce_max_validity", "max_days: 60", it -> seconds(it) <= 60 * 86_400),
            rule("enforce_min_validity", "min_days: 31", it -> seconds(it) >= 31 * 86_400),
            rule("require_san", "", it -> !allSans(it).isEmpty()),
            rule("enforce_max_san_count", "max_count: 2", it -> allSans(it).size() <= 2),
            rule("block_ip_in_san", "", it -> sans(it, 7).isEmpty()),
            rule("block_email_in_san", "", it -> sans(it, 1).isEmpty()),
            rule(
                    "enforce_certificate_purpose",
                    "purpose: server",
                    it -> purposes(it).equals(List.of(SERVER_AUTH))),
            rule("block_ca_flag", "", it -> it.getBasicConstraints() < 0 && !it.getKeyUsage()[5]),
            rule(
                    "enforce_integration_ca",
                    "integration_ca: default",
                    it -> issuer(it).equals("CN=default")),
            rule(
                    "set_certificate_authority",
                    "certificate_authority_id: other",
                    it -> issuer(it).equals("CN=other"))));

    @Property(seed = "1", tries = 1000)
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void aSignedCertificateBreaksNoHardRule(
            @ForAll("rules") Set<String> hard, @ForAll("rules") Set<String> soft, @ForAll("requests") String request)
            throws Exception {
        String rules = Stream.concat(
                        hard.stream().map(rule -> "{" + rule + "}"),
                        soft.stream().map(rule -> "{mode: soft, " + rule + "}"))
                .collect(Collectors.joining(", "));
        PolicyCase tested = CaseFile.pasted(new SavedPki())
                .read(
                        "generated",
                        "{policies: {name: p, domains: a.io, rules: [%s]}, cases: {name: c, request: {%s}, expect: allowed}}"
                                .formatted(rules, request))
                .get(0);
        DecisionEngine engine = new DecisionEngine(
                NAMES,
                new KeyChecks(KeySettings.DEFAULTS),
                PolicyIndex.of(tested.setting().policies()),
                false);
        Evaluation evaluation =
                new RunCases(Cases::key, Instant.now()).evaluate(tested, (Question.Request) tested.question(), engine);
        if (evaluation.decision().outcome() != Outcome.DENIED) {
            CaMaterial authority = AUTHORITIES.get(evaluation.request().issuer().id());
            Bytes der = CAS.open(authority).sign(evaluation.request(), Serial.generate(Instant.now(), RANDOM), null);
            X509Certificate signed = IssuedContent.read(der.toArray());

            IssuedContent.assertIsExactly(
                    evaluation.request(),
                    signed,
                    IssuedContent.read(authority.chain().get(0).toArray()));
            assertThat(hard).allMatch(rule -> RULES.get(rule).test(signed));
            hard.forEach(Statistics::collect);
        }
        Statistics.coverage(signedUnder ->
                RULES.keySet().forEach(rule -> signedUnder.check(rule).count(times -> times >= 3)));
    }

    @Provide
    Arbitrary<Set<String>> rules() {
        return Arbitraries.of(RULES.keySet()).set().ofMinSize(1).ofMaxSize(3);
    }

    /** Each holds a.io, so that the policy applies. */
    @Provide
    Arbitrary<String> requests() {
        return Combinators.combine(
                        Arbitraries.of("x.a.io", "'*.a.io'", "xa.io", "m@x.a.io", "81.2.69.17")
                                .list()
                                .ofMaxSize(2),
                        Arbitraries.of("[]", "A.io", "b.io", "'*.b.io'", "81.2.69.18", "m@b.io", "free text"),
                        Arbitraries.of("[]", "A", "B", "[A, B]"),
                        Arbitraries.of("ec-p256", "rsa-2048", "ed25519"),
                        Arbitraries.of("", "key_usage: keyEncipherment,", "key_usage: keyCertSign,", "is_ca: true,"),
                        Arbitraries.of("[]", "clientAuth", "[serverAuth, clientAuth]"),
                        Arbitraries.of("null", "30", "31", "60", "61"),
                        Arbitraries.of(
                                "",
                                "digest: sha384,",
                                "certificate_authority: default,",
                                "certificate_authority: other,"))
                .as((sans, commonName, organization, key, usage, purposes, days, option) ->
                        "%s %s sans: [a.io, %s], common_name: %s, organization: %s, key_algorithm: %s, extended_key_usage: %s, validity_days: %s"
                                .formatted(
                                        usage,
                                        option,
                                        String.join(", ", sans),
                                        commonName,
                                        organization,
                                        key,
                                        purposes,
                                        days));
    }

    private static Map.Entry<String, Predicate<X509Certificate>> rule(
            String type, String values, Predicate<X509Certificate> kept) {
        return Map.entry("type: %s, values: {%s}".formatted(type, values), kept);
    }

    private static CaMaterial root(String name) {
        Instant now = Instant.now();
        return CAS.createRoot(
                Subject.EMPTY.with(SubjectField.COMMON_NAME, name),
                KeyAlgorithm.EC_P256,
                Validity.ofDays(now, 1000),
                Serial.generate(now, RANDOM));
    }

    private static String subject(X509Certificate certificate) {
        return certificate.getSubjectX500Principal().getName();
    }

    private static String issuer(X509Certificate certificate) {
        return certificate.getIssuerX500Principal().getName();
    }

    private static long seconds(X509Certificate certificate) {
        return Duration.between(
                                certificate.getNotBefore().toInstant(),
                                certificate.getNotAfter().toInstant())
                        .toSeconds()
                + 1;
    }

    private static List<String> allSans(X509Certificate certificate) {
        return sans(certificate, 1, DNS, 6, 7);
    }

    /** The SANs with these tags (RFC 5280, section 4.2.1.6). */
    private static List<String> sans(X509Certificate certificate, Integer... tags) {
        try {
            return certificate.getSubjectAlternativeNames().stream()
                    .filter(name -> List.of(tags).contains((Integer) name.get(0)))
                    .map(name -> (String) name.get(1))
                    .toList();
        } catch (CertificateParsingException e) {
            throw new AssertionError(e);
        }
    }

    private static List<String> purposes(X509Certificate certificate) {
        try {
            return certificate.getExtendedKeyUsage();
        } catch (CertificateParsingException e) {
            throw new AssertionError(e);
        }
    }
}
