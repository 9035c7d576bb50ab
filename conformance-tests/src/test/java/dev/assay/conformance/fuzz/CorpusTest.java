package dev.assay.conformance.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the corpus. The name of each input starts with what must become of it: "read" or "refused". */
class CorpusTest {

    @ParameterizedTest
    @EnumSource
    void everyInputIsReadOrRefusedInPlainWords(FuzzTarget target) throws IOException {
        try (Stream<Path> inputs = Files.list(Programs.CHECKOUT.resolve("conformance-tests/corpus/" + target))) {
            assertThat(inputs)
                    .isNotEmpty()
                    .allSatisfy(input -> assertThat(input.getFileName().toString())
                            .startsWith(target.accepts(Files.readAllBytes(input)) ? "read-" : "refused-"));
        }
    }
}
