package dev.assay.adapters.yaml.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void streamsTheSameTextWhereverThePiecesBreak(String charset) throws IOException {
        byte[] saved = "€ café\r\n".repeat(300).getBytes(Charset.forName(charset));
        InputStream trickle = new ByteArrayInputStream(saved) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, 1);
            }
        };
        StringWriter text = new StringWriter();
        try (Reader reader = TextFile.open(trickle, "input", Long.MAX_VALUE, new CodePage())) {
            reader.transferTo(text);
        }
        assertThat(text).hasToString("€ café\n".repeat(300));
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        Path large = Files.write(directory.resolve("large"), new byte[2049]);
        assertThatThrownBy(() -> TextFile.read(large, 2048)).hasMessage(large + ": is larger than the limit of 2 KiB");
        assertThatThrownBy(() -> TextFile.read(directory, 9)).hasMessage(directory + ": is a directory, not a file");
        assertThatThrownBy(() -> TextFile.read(directory.resolve("gone"), 9))
                .hasMessageEndingWith("gone: no such file");
    }

    @Test
    void limitsAStreamToo() {
        assertThatThrownBy(() -> TextFile.open(new ByteArrayInputStream(new byte[11]), "input", 10, new CodePage())
                        .read())
                .hasMessage("input: is larger than the limit of 10 bytes");
    }
}
