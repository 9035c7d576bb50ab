package dev.assay.courier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.courier.StandInServer;
import dev.assay.domain.text.Pem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemRootsTest {

    @TempDir
    Path runtime;

    @Test
    void aRuntimeWithNoRootsTakesTheHostsBundleWithItsComments() throws IOException {
        String pem = StandInServer.ROOT_PEM;
        Path bundle = Files.writeString(runtime.resolve("bundle.pem"), "# First\n" + pem + "\n# Sécond\n" + pem + "\n");

        assertThat(Pem.certificates(SystemRoots.of(runtime, Map.of("SSL_CERT_FILE", bundle.toString()))))
                .isEqualTo(pem + pem);
    }

    @Test
    void aRuntimeWithRootsKeepsThem() throws IOException {
        Files.createFile(
                Files.createDirectories(runtime.resolve("lib/security")).resolve("cacerts"));

        assertThat(SystemRoots.of(runtime, Map.of("SSL_CERT_FILE", "unread.pem")))
                .isEmpty();
    }

    @Test
    void anEmptyBundleIsNamed() throws IOException {
        Path bundle = Files.createFile(runtime.resolve("bundle.pem"));

        assertThatThrownBy(() -> SystemRoots.of(runtime, Map.of("SSL_CERT_FILE", bundle.toString())))
                .hasMessageContaining("bundle.pem");
    }
}
