package dev.assay.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTextTest {
    private static final String CLEAN = "organization: Müller € Söhne\ncity: Besançon café";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEveryEncodingAndLineEndingAlike(String charset) {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            assertThat(SavedText.decode(CLEAN.replace("\n", ending).getBytes(Charset.forName(charset))))
                    .isEqualTo(CLEAN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void dropsByteOrderMarksEvenFromJoinedFiles(String charset) {
        assertThat(SavedText.decode("\ufeffa\r\n\ufeffb\n".getBytes(Charset.forName(charset))))
                .isEqualTo("a\nb\n");
    }

    @Test
    void takesNeitherAnEmptyFileNorOneStrayZeroForUtf16() {
        assertThat(SavedText.decode(new byte[0])).isEmpty();
        assertThat(SavedText.decode("www.exa\0mple.com".getBytes(UTF_8))).isEqualTo("www.exa\0mple.com");
    }
}
