package dev.assay.adapters.yaml.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortableConfigTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "database: jdbc:postgresql://old/assay\r\nrequire_policy: true\r\nnames: {max_labels: 4}\r\n",
                "require_policy: true\ndatabase:\n  jdbc:postgresql://old/assay\nnames: {max_labels: 4}\n",
                "  database: jdbc:postgresql://old/assay\n  require_policy: true\n  names: {max_labels: 4}\n",
                "{\n\t\"database\": \"jdbc:postgresql://old/assay\",\n\t\"require_policy\": true, \"names\": {\"max_labels\": 4}}",
                "{\ndatabase: 'jdbc:postgresql://old/assay', require_policy: true,\nnames: {max_labels: 4}}",
                "<<: {database: 'jdbc:postgresql://old/assay'}\nrequire_policy: true\nnames: {max_labels: 4}\n"
            })
    void theDatabaseIsLeftOutHoweverItWasWrittenAndTheRestIsKept(String text) throws IOException {
        String portable = PortableConfig.of(text.getBytes(UTF_8), "assay.yaml");
        ServerConfig config = ServerConfigFile.load(Files.writeString(directory.resolve("assay.yaml"), portable));

        assertThat(portable).doesNotContain("jdbc:");
        assertThat(config.requirePolicy()).isTrue();
        assertThat(config.names().maxLabels()).isEqualTo(4);
    }

    @Test
    void commentsAndVariablesStay() {
        assertThat(PortableConfig.of("# ours\ndatabase: ${DB}\nlisten: ${AT} # here\n".getBytes(UTF_8), "assay.yaml"))
                .isEqualTo("# ours\n# database: left out by the restore\nlisten: ${AT} # here\n");
    }
}
