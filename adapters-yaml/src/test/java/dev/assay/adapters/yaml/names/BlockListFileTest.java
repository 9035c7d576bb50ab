package dev.assay.adapters.yaml.names;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockListFileTest {
    private static final IdentifierAuthority AUTHORITY = IdentifierAuthority.withDefaults();

    @TempDir
    Path directory;

    private Path file(byte[] content) throws IOException {
        return Files.write(directory.resolve("list.yaml"), content);
    }

    private Path file(String content) throws IOException {
        return file(content.getBytes(UTF_8));
    }

    private static List<String> blocked(Path file, String... hosts) {
        return Stream.of(hosts)
                .filter(AUTHORITY.withBlockList(BlockListFile.load(file))::isBlocked)
                .toList();
    }

    @Test
    void readsEveryKeyOfEveryDocument() throws IOException {
        Path file = file("""
                HighRiskBlockedNames: [a.com, no]
                ExactBlockedNames:
                  - b.com
                AdminBlockedPrefixes: [45.77.16.9/20]
                ---
                ---
                AdminBlockedNames: [" C.com. ", a.com]
                ExactBlockedNames:
                """);

        assertThat(blocked(file, "x.a.com", "x.no", "b.com", "x.b.com", "x.c.com", "45.77.16.0", "45.77.32.0"))
                .containsExactly("x.a.com", "x.no", "b.com", "x.c.com", "45.77.16.0");
        assertThat(BlockListFile.load(file).size()).isEqualTo(5);
    }

    @Test
    void readsTheOldJsonForm() throws IOException {
        Path file = file("{\n\t\"Blacklist\": [\"a.com\"],\n\t\"ExactBlacklist\": [\"b.com\"]\n}");

        assertThat(blocked(file, "x.a.com", "b.com", "x.b.com")).containsExactly("x.a.com", "b.com");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing yet\n", "{}", "AdminBlockedNames: []"})
    void mayBeEmpty(String content) throws IOException {
        assertThat(BlockListFile.load(file(content)).size()).isZero();
    }

    @Test
    void readsTheSameHoweverItWasSaved() throws IOException {
        String text = "AdminBlockedNames:\r\n  - größenbank.de\r\n";
        for (byte[] saved : List.of(
                ("\ufeff" + text).getBytes(UTF_8),
                ("\ufeff" + text).getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")))) {
            assertThat(blocked(file(saved), "xn--grenbank-rya3u.de")).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AdminBlockedNames:~  - a.com~  - b_c.com    | 3 | invalid_dns_character
            AdminBlockedNames:~  - "*.a.com"            | 2 | must be a plain name
            AdminBlockedNames:~  - a.com~  -~           | 3 | the entry is empty
            AdminBlockedNames:~  - 45.77.16.1           | 2 | ip_address_in_dns
            AdminBlockedNames:~  - xn--zz9.com          | 2 | malformed_idn
            AdminBlockedNames:~  - {a: b}               | 2 | expected a single value
            ExactBlockedNames:~  - mil                  | 2 | needs at least two
            AdminBlockedPrefixes:~  - 45.77.16.0/33     | 2 | must be 0 to 32
            AdminBlockedPrefixes:~  - 45.77.16.1        | 2 | write 45.77.16.1/32
            Blacklist: []~---~AdminBlockedName: [a.com] | 3 | did you mean "AdminBlockedNames"
            Blacklist: [a.com]~Blacklist: [b.com]       | 2 | repeated
            a.com~b.com                                 | 1 | expected keys
            """)
    void namesTheLineAndCauseOfAFault(String content, int line, String cause) throws IOException {
        Path file = file(content.replace('~', '\n'));

        assertThatThrownBy(() -> BlockListFile.load(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(file + ":" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAFilePastTheLimit() throws IOException {
        Path file = file("");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(256L * 1024 * 1024 + 1);
        }

        assertThatThrownBy(() -> BlockListFile.load(file)).hasMessageContaining("limit of 256 MiB");
    }

    @Test
    void readsAListBeyondTheYamlParsersOwnLimit() throws IOException {
        String label = "x".repeat(50);
        Path file = file(IntStream.range(0, 60_000)
                .mapToObj(i -> "- " + label + i + ".com\n")
                .collect(Collectors.joining("", "AdminBlockedNames:\n", "")));

        assertThat(Files.size(file)).isGreaterThan(3 << 20);
        assertThat(BlockListFile.load(file).size()).isEqualTo(60_000);
    }

    @Test
    void aWatchedAuthorityFollowsTheFile() throws IOException {
        try (WatchedFile<IdentifierAuthority> watched = BlockListFile.watch(file("{}"), AUTHORITY)) {
            assertThat(watched.current().checkDns("a.com")).isNull();

            file("AdminBlockedNames: [a.com]");

            await().until(() -> watched.current().checkDns("a.com") == NameCode.POLICY_FORBIDDEN);
        }
    }
}
