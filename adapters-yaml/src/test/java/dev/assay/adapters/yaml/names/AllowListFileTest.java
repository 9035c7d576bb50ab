package dev.assay.adapters.yaml.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.assay.domain.challenge.ChallengePolicy;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowListFileTest {
    @TempDir
    Path directory;

    private Path file(String content) throws IOException {
        return Files.writeString(directory.resolve("allow.json"), content);
    }

    @Test
    void readsIdsWrittenAsNumbersOrText() throws IOException {
        assertThat(AllowListFile.load(file("{\"tls-sni-01\": [1042, \"acct_7\"], \"dvsni\": []}"))
                        .accounts())
                .isEqualTo(Map.of(ChallengeType.TLS_SNI_01, Set.of("1042", "acct_7"), ChallengeType.DVSNI, Set.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "tls-sni-1": [1]   | did you mean "tls-sni-01"
            "dvsni": [null]    | the account id is empty
            "dvsni": {"a": 1}  | expected a single value
            """)
    void namesTheLineAndCauseOfAFault(String entry, String cause) throws IOException {
        Path file = file("{\n" + entry + "\n}");

        assertThatThrownBy(() -> AllowListFile.load(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(file + ":2:")
                .hasMessageContaining(cause);
    }

    @Test
    void aWatchedPolicyFollowsTheFile() throws IOException {
        try (WatchedFile<ChallengePolicy> watched = AllowListFile.watch(file("{}"), ChallengePolicy.DEFAULTS)) {
            assertThat(watched.current().isEnabled(ChallengeType.DVSNI, "7")).isFalse();

            file("{\"dvsni\": [7]}");

            await().until(() -> watched.current().isEnabled(ChallengeType.DVSNI, "7"));
        }
    }
}
