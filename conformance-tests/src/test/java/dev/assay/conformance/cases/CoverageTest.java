package dev.assay.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.conformance.support.Programs;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.rule.RuleType;
import dev.assay.ports.in.cases.Aspect;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails when a rule or a code has no case, or no entry in the manual. */
class CoverageTest {

    private static final Path DOCS = Programs.CHECKOUT.resolve("docs");
    private static final List<String> PASSED = expecting("allowed", Set.of())
            .filter(tested -> tested.question() instanceof Question.Request)
            .map(tested -> Cases.evaluate(tested, (Question.Request) tested.question()))
            .flatMap(evaluation -> evaluation.explanation().policies().stream())
            .flatMap(policy -> policy.rules().stream())
            .map(result -> result.type())
            .toList();

    static Stream<String> rules() {
        return RuleCatalogue.types().stream().map(RuleType::name);
    }

    /**
     * No case can express three codes. RulesTest brings a broken rule for internal_error. Only a server knows of the
     * other two: RevocationTest revokes a key, and RevokedAuthorityTest a CA.
     */
    static Stream<String> baselineCodes() {
        Set<String> testedElsewhere =
                Set.of("internal_error", "compromised_key", "revoked_certificate_authority", "outside_ca_constraints");
        return BaselineCode.all().stream().filter(code -> !testedElsewhere.contains(code));
    }

    static Stream<String> everyCode() {
        return Stream.concat(rules(), BaselineCode.all().stream());
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRuleHasAPassAHardFailureAndASoftFailure(String rule) {
        assertThat(expecting("denied", Set.of(rule))).as("hard failures").isNotEmpty();
        assertThat(expecting("warned", Set.of(rule))).as("soft failures").isNotEmpty();
        assertThat(PASSED).as("rules that run in a case that is allowed").contains(rule);
    }

    @ParameterizedTest
    @MethodSource("baselineCodes")
    void aCodeHasACaseInWhichItAloneDenies(String code) {
        assertThat(expecting("denied", Set.of(code))).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("everyCode")
    void aCodeHasARowInTheManual(String code) throws IOException {
        String manual = Files.readString(DOCS.resolve("rules.md")) + Files.readString(DOCS.resolve("names.md"));

        assertThat(manual.lines().filter(line -> line.startsWith("| `" + code + "` |")))
                .isNotEmpty();
    }

    @Test
    void everyCaseNamesWhatItProvesAndEveryCodeThatItExpects() {
        assertThat(Cases.SUITE.cases())
                .noneMatch(tested -> tested.proves().isEmpty())
                .allMatch(tested -> tested.expected().aspects().containsKey(Aspect.CODES)
                        || tested.expected().aspects().get(Aspect.OUTCOME).contains("allowed"));
    }

    @Test
    void theExampleInTheManualPasses(@TempDir Path policies) throws IOException {
        String[] blocks = Files.readString(DOCS.resolve("testing-policies.md")).split("```(yaml)?", -1);
        Files.writeString(policies.resolve("web.yaml"), blocks[1]);
        Files.writeString(policies.resolve("web.test.yaml"), blocks[3]);

        assertThat(Programs.assay("policy", "test", policies).succeeded().out()).isEqualTo("2 passed, 0 failed\n");
    }

    private static Stream<PolicyCase> expecting(String outcome, Set<String> codes) {
        return Cases.SUITE.cases().stream()
                .filter(tested ->
                        tested.expected().aspects().get(Aspect.OUTCOME).contains(outcome))
                .filter(tested -> tested.expected()
                        .aspects()
                        .getOrDefault(Aspect.CODES, Set.of())
                        .equals(codes));
    }
}
