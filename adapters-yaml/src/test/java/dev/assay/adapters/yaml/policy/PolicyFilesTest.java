package dev.assay.adapters.yaml.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyFilesTest {

    private static final Path SAMPLES = Path.of("src/test/resources/policies");

    private final PolicyFiles files = new PolicyFiles();

    @ParameterizedTest
    @ValueSource(strings = {"clean.yaml", "utf16.yaml", "cp1252.yaml"})
    void everySavedFormIsTheSamePolicy(String file) throws IOException {
        List<Policy> loaded = files.load(List.of(SAMPLES.resolve(file)));

        assertThat(files.read(file, Files.readAllBytes(SAMPLES.resolve(file)))).isEqualTo(loaded);
        assertThat(loaded).map(files::write).containsExactly("""
                name: web
                enabled: true
                domains:
                  - '*.example.com'
                actions:
                  - certificate.generate
                  - certificate.renew
                rules:
                  - type: enforce_values
                    mode: hard
                    values:
                      organization: Zürcher Beispiel AG
                  - type: enforce_algorithm
                    mode: soft
                    values:
                      algorithm: rsa
                """);
    }

    @Test
    void everyRuleReadsBackEqual() {
        Policy policy = files.load(List.of(SAMPLES.resolve("every-rule.yaml"))).get(0);

        assertThat(policy.rules()).map(held -> held.rule().type()).isEqualTo(RuleCatalogue.types());
        assertThat(read(files.write(policy))).containsExactly(policy);
        assertThat(read(files.writeJson(policy))).containsExactly(policy);
        assertThat(files.writeJson(policy)).contains("\"country\":\"NO\"", "\"max_days\":90", "\"digest\":\"sha256\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "~",
                "NO",
                "007",
                " a ",
                "a: b # c",
                "- x",
                "*a",
                "<<",
                "---",
                "'\"\\",
                "a\n  b\n\n",
                " a\r\nb",
                "\n",
                "a\u0085b\u2028c",
                "a\n\u2028b\u0085",
                "\t\u0000\u007f\ufeff",
                "${HOME}",
                "é😀"
            })
    void anyDescriptionReadsBackEqual(String text) {
        Policy policy =
                new Policy("null", text, false, Scope.parse(List.of("*", "::/0")), Set.of(Action.RENEW), List.of());

        assertThat(read(files.write(policy))).containsExactly(policy);
        assertThat(read(files.writeJson(policy))).containsExactly(policy);
    }

    @Test
    void aFileHoldsListsAndSeveralDocuments() {
        assertThat(read("- {name: a, domains: a.io}\n- {name: b, domains: b.io}\n---\n{name: c, domains: c.io}"))
                .map(Policy::name)
                .containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rule: [] | did you mean "rules"
            name: again | name
            actions: [] | at least one action
            actions: [renew] | did you mean "certificate.renew"
            rules: [{type: disable_wildcards}] | did you mean "disable_wildcard"
            rules: [{mode: soft}] | type: is required
            rules: [{type: require_san, mode: warn}] | unknown mode
            rules: [{type: enforce_max_validity}] | enforce_max_validity: the value max_days is missing
            rules: [{type: enforce_max_validity, max_days: 9}] | belongs under values
            rules: [{type: enforce_max_validity, values: {max_days: 1.5}}] | not a whole number
            rules: [{type: enforce_max_validity, values: {max_days: [1]}}] | single value
            rules: [{type: enforce_values, values: {country: GB, state: }}] | state is empty
            """)
    void aFaultNamesItsLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> read("name: web\ndomains: [a.io]\n" + line))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("p.yaml:3: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: a/b, domains: a.io} | p.yaml:1: name: "a/b" cannot name
            {name: a} | p.yaml:1: domains: is required
            {name: a, domains: []} | p.yaml:1: domains: a policy needs at least one domain
            {name: a, domains: [a.io, "w*.a.io"]} | p.yaml:1: domains[1]: "w*.a.io" has a misplaced *
            [] | p.yaml: holds no policy
            """)
    void aPolicyNeedsANameAndDomains(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageStartingWith(message);
    }

    @Test
    void refusesMoreThanTheLimit() {
        assertThatThrownBy(() -> files.read("big", new byte[32 * 1024 * 1024 + 1]))
                .hasMessage("big: is larger than the limit of 32 MiB");
    }

    @Test
    void loadsDirectoriesAndNamesBothPlacesOfARepeat(@TempDir Path directory) throws IOException {
        assertThatThrownBy(() -> files.load(List.of(directory))).hasMessageContaining("holds no policy file");
        Path first = Files.writeString(directory.resolve("a.yaml"), "{name: a, domains: a.io}");
        Files.writeString(
                Files.createDirectory(directory.resolve("team")).resolve("b.YML"), "{name: b, domains: b.io}");
        Files.writeString(directory.resolve(".draft.yaml"), "{");
        Files.writeString(directory.resolve("README.md"), "{");

        assertThat(files.load(List.of(directory, first))).map(Policy::name).containsExactly("a", "b");

        Path second = Files.writeString(directory.resolve("c.json"), "\n{\"name\": \"a\", \"domains\": [\"c.io\"]}");
        assertThatThrownBy(() -> files.load(List.of(directory))).hasMessageContainingAll(first + ":1", second + ":2");
    }

    private List<Policy> read(String text) {
        return files.read("p.yaml", text.getBytes(UTF_8));
    }
}
