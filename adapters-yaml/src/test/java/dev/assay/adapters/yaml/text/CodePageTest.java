package dev.assay.adapters.yaml.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.yaml.names.BlockListFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodePageTest {
    private final Logger log = Logger.getLogger(CodePage.class.getName());
    private final List<String> warnings = new ArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord event) {
            warnings.add(event.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @TempDir
    Path directory;

    @BeforeEach
    void listen() {
        log.addHandler(listener);
    }

    @AfterEach
    void stopListening() {
        log.removeHandler(listener);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 示例有限公司",
        "GBK, 京",
        "GBK, büro",
        "Big5, 範例有限公司",
        "Shift_JIS, 株式会社サンプル",
        "Shift_JIS, テスト",
        "EUC-KR, 예시",
        "windows-1251, ООО Пример",
        "windows-1253, Παράδειγμα"
    })
    void aValueInAnotherScriptIsRefusedWithItsLineButACommentIsNot(String charset, String text) {
        assertThatThrownBy(() -> value("# " + text + "\no: " + text + "\n", charset))
                .hasMessageStartingWith("file:2: o: the file is not UTF-8")
                .hasMessageEndingWith("save the file as UTF-8");

        assertThat(value("# " + text + "\no: Example # " + text + "\n", charset))
                .isEqualTo("Example");
        assertThat(value("o: " + text, "UTF-8")).isEqualTo(text);
        assertThat(value("o: " + text, "UTF-16")).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zürcher Beispiel AG",
                "Größe",
                "Associação",
                "Hyvää päivää",
                "à Besançon",
                "Café “Œuvre” – 5 €",
                "Škoda®"
            })
    void westernTextIsReadWithOneWarningThatDoesNotQuoteIt(String text) {
        assertThat(value("a: b\no: " + text + "\nc: " + text, "windows-1252")).isEqualTo(text);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("file:2: o: the file is not UTF-8, so this was read as Windows-1252")
                .doesNotContain(text);
    }

    @Test
    void textThatPassesForWesternIsNotMisreadInSilence() {
        value("o: Plzeň", "windows-1250");

        assertThat(warnings).hasSize(1);
    }

    @Test
    void halfACharacterThatBreaksTheSyntaxIsExplained() {
        assertThatThrownBy(() -> value("o: \"表\"\n", "Shift_JIS")).hasMessageContaining("the file is not UTF-8");
    }

    @Test
    void aBlockListIsCheckedToItsEnd() throws IOException {
        String text = "AdminBlockedNames:\n" + "  - example.com\n".repeat(5000) + "  - 例子.cn\n";
        Path list = Files.write(directory.resolve("list.yaml"), text.getBytes(Charset.forName("GBK")));

        assertThatThrownBy(() -> BlockListFile.load(list))
                .hasMessageContaining("list.yaml:5002: AdminBlockedNames[5000]: the file is not UTF-8");
    }

    private static String value(String text, String charset) {
        return YamlDocuments.parse(text.getBytes(Charset.forName(charset)), "file")
                .get(0)
                .get("o")
                .text();
    }
}
