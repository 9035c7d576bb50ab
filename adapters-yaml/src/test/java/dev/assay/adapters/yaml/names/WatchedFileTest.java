package dev.assay.adapters.yaml.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFileTest {
    @TempDir
    Path directory;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(directory.resolve("list"), "one");
    }

    private static String load(Path file) {
        String content = TextFile.read(file, 100);
        if (content.equals("bad")) {
            throw new InvalidInputException("bad content");
        }
        return content;
    }

    private static void settle(WatchedFile<?> watched) {
        watched.look();
        watched.look();
    }

    @Test
    void aFailedFirstLoadIsAnError() {
        assertThatThrownBy(() -> WatchedFile.open(directory.resolve("missing"), WatchedFileTest::load))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no such file");
    }

    @Test
    void aFailedReloadKeepsTheOldContentAndShowsUntilOneSucceeds() throws IOException {
        WatchedFile<String> watched = new WatchedFile<>(file, WatchedFileTest::load);

        Files.writeString(file, "bad");
        Files.setLastModifiedTime(file, java.nio.file.attribute.FileTime.fromMillis(0));
        settle(watched);
        assertThat(watched.current()).isEqualTo("one");
        assertThat(watched.failure()).contains("bad content");

        Files.delete(file);
        settle(watched);
        assertThat(watched.current()).isEqualTo("one");
        assertThat(watched.failure()).contains(file + ": no such file");

        Files.writeString(file, "three");
        settle(watched);
        assertThat(watched.current()).isEqualTo("three");
        assertThat(watched.failure()).isEmpty();
    }

    @Test
    void seesAFileOfTheSameSizeAndTimeRenamedIntoPlace() throws IOException {
        WatchedFile<String> watched = new WatchedFile<>(file, WatchedFileTest::load);
        Path next = Files.writeString(directory.resolve("next"), "two");
        Files.setLastModifiedTime(next, Files.getLastModifiedTime(file));

        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        settle(watched);

        assertThat(watched.current()).isEqualTo("two");
    }

    @Test
    void seesASwappedLink() throws IOException {
        Path other = Files.writeString(directory.resolve("other"), "two");
        Path link = Files.createSymbolicLink(directory.resolve("link"), file);
        WatchedFile<String> watched = new WatchedFile<>(link, WatchedFileTest::load);

        Files.move(Files.createSymbolicLink(directory.resolve("next"), other), link, StandardCopyOption.ATOMIC_MOVE);
        settle(watched);

        assertThat(watched.current()).isEqualTo("two");
    }

    @Test
    void waitsWhileTheFileIsBeingWritten() throws IOException {
        WatchedFile<String> watched = new WatchedFile<>(file, WatchedFileTest::load);

        for (String part : List.of("", "t", "tw", "twelve")) {
            Files.writeString(file, part);
            watched.look();
            assertThat(watched.current()).isEqualTo("one");
        }
        watched.look();

        assertThat(watched.current()).isEqualTo("twelve");
    }

    @Test
    void discardsWhatWasReadWhileTheFileChanged() throws IOException {
        WatchedFile<String> watched = new WatchedFile<>(file, path -> {
            String content = load(path);
            if (content.equals("half")) {
                assertThat(path.toFile().delete()).isTrue();
            }
            return content;
        });

        Files.writeString(file, "half");
        settle(watched);

        assertThat(watched.current()).isEqualTo("one");
    }

    @Test
    void readsAnUnchangedFileAgainOnlyAfterAFailure() throws IOException {
        AtomicInteger loads = new AtomicInteger();
        WatchedFile<String> watched = new WatchedFile<>(file, path -> {
            if (loads.incrementAndGet() == 2) {
                throw new IllegalStateException("the disk is away");
            }
            return load(path);
        });
        Files.writeString(file, "three");
        settle(watched);
        assertThat(watched.failure().orElseThrow()).contains("the disk is away");

        for (int i = 0; i < 3 * WatchedFile.LOOKS_BETWEEN_RETRIES; i++) {
            watched.look();
        }

        assertThat(watched.current()).isEqualTo("three");
        assertThat(loads).hasValue(3);
    }
}
