package dev.assay.adapters.yaml.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlDocumentsTest {
    @TempDir
    Path directory;

    private Path saved(String text) throws IOException {
        return Files.writeString(directory.resolve("f.yaml"), text);
    }

    private static YamlNode parse(String text) {
        return YamlDocuments.parseOne(text, "f.yaml");
    }

    @Test
    void scalarsKeepTheirText() {
        YamlNode node = parse("country: NO\nmode: 0640\ndays: '90'\nct: Yes\nempty:\nnames: a");
        assertThat(node.get("country").text()).isEqualTo("NO");
        assertThat(node.get("mode").text()).isEqualTo("0640");
        assertThat(node.get("days").integer()).isEqualTo(90);
        assertThat(node.get("ct").bool()).isTrue();
        assertThat(node.find("empty")).isEmpty();
        assertThat(node.get("names").texts()).containsExactly("a");
    }

    @Test
    void errorsNameFileLineAndKey() {
        YamlNode item = parse("a:\n  - x: 1\n  - dayz: many\n").get("a").list().get(1);
        assertThatThrownBy(() -> item.get("dayz").integer())
                .hasMessage("f.yaml:3: a[1].dayz: expected a whole number, but found \"many\"");
        assertThatThrownBy(() -> item.get("name").text()).hasMessage("f.yaml:3: a[1].name: is required");
        assertThatThrownBy(() -> item.allowOnly("days", "name")).hasMessageContaining("did you mean \"days\"?");
    }

    @Test
    void readsJsonWithTabsAndEscapedSlashes() {
        YamlNode node = parse("{\n\t\"a\":\t[\"x\\/y\", \"c:\\\\/\\u00e9\"],\n\t\"b\":null\n}");
        assertThat(node.get("a").texts()).containsExactly("x/y", "c:\\/é");
        assertThat(node.get("b").isAbsent()).isTrue();
    }

    @Test
    void namesACommentThatJsonEditorsAllow() {
        assertThatThrownBy(() -> parse("// ours\n{\"a\": 1}"))
                .hasMessageEndingWith("line 1 starts with //, but a comment starts with #");
        assertThatThrownBy(() -> YamlDocuments.walk(saved("  // ours\n{\"a\": []}"), Long.MAX_VALUE, key -> item -> {}))
                .hasMessageEndingWith("a comment starts with #");
        assertThatThrownBy(() -> parse("a: https://b\nc: [")).hasMessageNotContaining("comment");
    }

    @Test
    void readsEveryDocumentThatIsNotEmpty() {
        assertThat(YamlDocuments.parse("---\na: 1\n---\n# none\n---\nb: 2\n", "f"))
                .extracting(YamlNode::line)
                .containsExactly(2, 6);
        assertThat(parse("# nothing").isAbsent()).isTrue();
    }

    @Test
    void followsAliasesAndMerges() {
        YamlNode merged = parse("a: &a {x: 1, y: 2}\nb:\n  y: 3\n  <<: *a").get("b");
        assertThat(merged.get("x").integer()).isEqualTo(1);
        assertThat(merged.get("y").integer()).isEqualTo(3);
    }

    @Test
    void refusesWhatIsPastALimit() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 30; i++) {
            bomb.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
        }
        assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("aliases expand past the limit");
        assertThat(parse("[".repeat(64) + "]".repeat(64)).isList()).isTrue();
        assertThatThrownBy(() -> parse("[".repeat(65) + "]".repeat(65))).hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> parse("a: &a " + "[".repeat(63) + "]".repeat(63) + "\nb: [*a]"))
                .hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> parse("a: " + "x".repeat(2 * TextFile.MIB))).hasMessageContaining("limit of 1 MiB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "b: *hunter2",
                "b: !hunter2",
                "b: !hunter2!x y",
                "b: @hunter2",
                "b: \"\\Uhunter2x\"",
                "b: \"\\UFFFFFFFF\"",
                "b: x: hunter2",
                "\tb: hunter2",
                "b:hunter2\nc: 1",
                "a: hunter2",
                "b: 'hunter2",
                "b: |hunter2",
                "b: hunter2\0",
                "b: &x [*x]"
            })
    void syntaxErrorsGiveTheLineButNotItsText(String line) {
        assertThatThrownBy(() -> parse("a: [1]\n" + line))
                .isInstanceOf(InvalidInputException.class)
                .hasNoCause()
                .hasMessageStartingWith("f.yaml:2: ")
                .hasMessageNotContainingAny("hunter", "\n");
    }

    @Test
    void namesWhatPastingLeftBehind() {
        assertThatThrownBy(() -> parse("a:\u00a01\nb: 2")).hasMessageContaining("line 1 holds a no-break space");
        assertThatThrownBy(() -> parse("```yaml\na: 1\n```")).hasMessageContaining("Markdown code fence");
    }

    @Test
    void keepsCharactersOutsideTheBasicPlaneWhereverTheyFall() {
        String text = "x" + "😀".repeat(3000);
        assertThat(parse("ab: " + text).get("ab").text()).isEqualTo(text);
    }

    @Test
    void walksADocumentLargerThanThreeMegabytes() throws IOException {
        String text = "one: a\nmany:\n" + "  - host.of.some.length.example.com\n".repeat(100_000);
        Map<String, Integer> lastLines = new HashMap<>();
        YamlDocuments.walk(saved(text), Long.MAX_VALUE, section -> item -> lastLines.put(section.key(), item.line()));
        assertThat(lastLines).isEqualTo(Map.of("one", 1, "many", 100_002));
    }

    @Test
    void replacesVariablesInValues() {
        YamlNode node = parse("a: ${X}-$${X}");
        assertThat(Variables.expand(node.get("a"), Map.of("X", "$1: #"))).isEqualTo("$1: #-${X}");
        assertThatThrownBy(() -> Variables.expand(node.get("a"), Map.of()))
                .hasMessage("f.yaml:1: a: the environment variable X is not set");
    }
}
