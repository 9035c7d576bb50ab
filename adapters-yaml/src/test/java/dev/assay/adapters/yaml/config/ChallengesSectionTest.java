package dev.assay.adapters.yaml.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChallengesSectionTest {
    @TempDir
    Path directory;

    private ChallengesSection load(String setting) throws IOException {
        Path file = Files.writeString(directory.resolve("assay.yaml"), "challenges:\n  " + setting);
        return ServerConfigFile.load(file, Map.of()).challenges();
    }

    @Test
    void resolversAreAddressesWithOrWithoutAPort() throws IOException {
        assertThat(load("resolvers: [10.0.0.2, '10.0.0.3:5353', 'fd00::53', '[fd00::53]:54']")
                        .settings()
                        .resolvers())
                .map(resolver -> resolver.address() + " " + resolver.port())
                .containsExactly("10.0.0.2 53", "10.0.0.3 5353", "fd00::53 53", "fd00::53 54");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            types: [dns-persist-01]      | dns-persist-01 cannot be enabled
            types: [http-01, tls-sni-01] | tls-sni-01 cannot be enabled
            types: simpleHttps           | simpleHttps cannot be enabled
            types: dvsni                 | dvsni cannot be enabled
            types: htp-01                | did you mean "http-01"
            http_port: 0                 | http_port
            resolvers: dns.example.com   | is not an IP address
            caa_identities: a b          | is not a domain
            allow_list: missing.json     | no such file
            """)
    void aWrongSettingIsRefusedWithItsLine(String setting, String message) {
        assertThatThrownBy(() -> load(setting))
                .hasMessageContaining("assay.yaml:2")
                .hasMessageContaining(message);
    }
}
