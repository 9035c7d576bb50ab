package dev.assay.server.offline;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.server.Assay;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NamesCommandTest {
    private static final Path CASES = Path.of("src/test/resources/names");

    @TempDir
    Path directory;

    private record Run(int exit, String out, String err) {
        List<String> column(int index) {
            return out.lines().map(row -> row.split("\t", -1)[index]).toList();
        }
    }

    private static Run names(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line = Stream.concat(Stream.of("names"), Stream.of(args)).toArray(String[]::new);
        int exit = Assay.run(new PrintWriter(out), new PrintWriter(err), line);
        return new Run(exit, out.toString(), err.toString());
    }

    private static <T> T withInput(InputStream input, Supplier<T> action) {
        InputStream original = System.in;
        System.setIn(input);
        try {
            return action.get();
        } finally {
            System.setIn(original);
        }
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(directory.resolve(name), content).toString();
    }

    static Stream<Object[]> documentedCases() throws IOException {
        return Files.readAllLines(CASES.resolve("names.tsv")).stream().skip(1).map(row -> row.split("\t", -1));
    }

    @ParameterizedTest
    @MethodSource("documentedCases")
    void answersEachDocumentedCase(String type, String value, String expected) {
        String blockList = CASES.resolve("blocklist.yaml").toString();

        Run run = names("--exact", "--format", "tsv", "--blocklist", blockList, type + ":" + value);

        assertThat(run.column(1)).containsExactly(expected);
        assertThat(run.exit()).isEqualTo(expected.equals("ok") ? 0 : 1);
    }

    @Test
    void cleansWhatWasTypedAndSaysSo() {
        assertThat(names("a.com", "MÜNCHEN.de.", "2A01:04F8::7", "Ops@Bücher.de"))
                .isEqualTo(new Run(0, """
                        a.com: ok
                        MÜNCHEN.de.: ok, as xn--mnchen-3ya.de
                        2A01:04F8::7: ok, as 2a01:4f8::7
                        Ops@Bücher.de: ok, as Ops@xn--bcher-kva.de
                        """, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "10.0.0.1, ip_reserved",
        "81.2.69.017, ip_invalid",
        "81.2.69.0/24, ip_invalid",
        "fe80::7%eth1, ip_invalid",
        "dns:81.2.69.17, ip_address_in_dns",
        "DNS:a.com, ok",
        "a.com:443, invalid_dns_character",
        "https://a.com:443, invalid_dns_character",
        "a@example.com, email_forbidden_domain",
        "'', empty_identifier"
    })
    void thePrefixOrTheFormTellsTheType(String input, String expected) {
        assertThat(names("--format", "tsv", input).column(1)).containsExactly(expected);
    }

    @Test
    void keepsOneRowOfThreeColumnsWhateverTheInputHolds() {
        assertThat(names("--format", "tsv", "a\tb\n\033[2J.com", "a.com").out().lines())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.split("\t", -1)).hasSize(3).noneMatch(cell -> cell.contains("\033")));
    }

    @Test
    void printsOneJsonObjectForEachName() throws IOException {
        List<String> lines =
                names("--format", "json", "A.com", "\"b\".lan").out().lines().toList();

        assertThat(lines.get(0))
                .isEqualTo("{\"input\":\"A.com\",\"type\":\"dns\",\"value\":\"a.com\",\"result\":\"ok\"}");
        JsonNode refused = new ObjectMapper().readTree(lines.get(1));
        assertThat(refused.get("input").asText()).isEqualTo("\"b\".lan");
        assertThat(refused.get("result").asText()).isEqualTo("invalid_dns_character");
        assertThat(refused.get("problem_type").asText()).isEqualTo("urn:ietf:params:acme:error:malformed");
    }

    @Test
    void readsAFileOrStandardInputAsPeopleSaveThem() throws IOException {
        byte[] saved = "\ufeff# hosts\r\nbücher.de\r\n \r\n  # old\r\nnas.lan".getBytes(UTF_16LE);
        Path file = Files.write(directory.resolve("hosts.txt"), saved);

        Run fromFile = names("--format", "tsv", "--from", file.toString());

        assertThat(fromFile.column(0)).containsExactly("bücher.de", "nas.lan");
        assertThat(fromFile.column(1)).containsExactly("ok", "non_public");
        assertThat(withInput(new ByteArrayInputStream(saved), () -> names("--format", "tsv", "-")))
                .isEqualTo(fromFile);
    }

    @Test
    void neverAnswersAboutANameThatItsCodePageHasChanged() throws IOException {
        Path file = Files.writeString(directory.resolve("hosts.txt"), "# 主机\na.com\n例子.cn\n", Charset.forName("GBK"));

        Run run = names("--from", file.toString());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEqualTo("a.com: ok\n");
        assertThat(run.err()).contains("hosts.txt:3: the file is not UTF-8");
    }

    @Test
    void saysSoWhenAListHoldsNoNames() throws IOException {
        Run run = names("--from", file("empty.txt", "# none\n"));

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("holds no names");
    }

    @Test
    void answersBeforeTheInputEndsAndStopsWhenNobodyReads() {
        ByteArrayInputStream input =
                new ByteArrayInputStream("a.com\n".repeat(100_000).getBytes(UTF_8));
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();

        int exit = withInput(input, () -> Assay.run(closed, new PrintWriter(Writer.nullWriter()), "names", "-"));

        assertThat(exit).isEqualTo(1);
        assertThat(input.available()).isGreaterThan(500_000);
    }

    @Test
    void aRefusalNamesTheSettingThatLiftsIt() throws IOException {
        assertThat(names("db.corp", "10.1.2.3").out()).contains("names.internal_suffixes", "names.private_networks");

        String config = file("assay.yaml", "names: {internal_suffixes: [corp], private_networks: [10.0.0.0/8]}");

        assertThat(names("--config", config, "db.corp", "10.1.2.3").exit()).isZero();
    }

    @Test
    void wrongInputExitsWithTwoAndNamesThePlace() throws IOException {
        String badList = file("list.yaml", "AdminBlockedNames:\n- a_b.com\n");
        String longLine = file("long.txt", "\n" + "a".repeat((1 << 20) + 1));
        Map.of(
                        names(), "give names to check",
                        names("--from", "missing.txt"), "missing.txt: no such file",
                        names("--from", longLine), "long.txt:2: the line is longer than the limit of 1 MiB",
                        names("--blocklist", badList, "a.com"), "list.yaml:2:",
                        names("b\ufffd\ufffdcher.de"), "LC_ALL")
                .forEach((run, message) -> {
                    assertThat(run.exit()).isEqualTo(2);
                    assertThat(run.out()).isEmpty();
                    assertThat(run.err()).contains(message);
                });
    }
}
