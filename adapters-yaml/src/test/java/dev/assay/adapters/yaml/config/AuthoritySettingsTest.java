package dev.assay.adapters.yaml.config;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthoritySettingsTest {
    private static final String UPSTREAM = "upstream_cas: [{id: a, directory: 'https://ca.example/dir', ";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ct_logs: [{url: 'https://ct.example', key: AAAA}] | public key",
                "ct_required_scts: 1 | 0 logs of ct_logs",
                "upstream_cas: [{id: a, directory: 'http://ca.example/dir'}] | must start with https",
                UPSTREAM + "name: b}, {id: b, directory: 'https://ca.example/dir'}] | same id or name",
                UPSTREAM + "dns: {propagation_seconds: 1}}] | either rfc2136 or hook",
                UPSTREAM + "dns: {rfc2136: {server: ns, key_name: a..b, key_secret: AAAA}}}] | form of a domain",
                UPSTREAM + "eab: {key_id: k, hmac_key: 'top secret'}}] | key in base64"
            })
    void aWrongSettingIsRefusedWithItsPlace(String text, String cause) throws IOException {
        Path file = Files.writeString(directory.resolve("assay.yaml"), text);

        assertThatThrownBy(() -> ServerConfigFile.load(file, Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("assay.yaml:1")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("top secret");
    }
}
