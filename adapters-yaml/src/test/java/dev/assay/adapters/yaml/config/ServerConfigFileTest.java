package dev.assay.adapters.yaml.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.IdentifierType;
import dev.assay.domain.identifier.NameSettings;
import dev.assay.domain.key.KeySettings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerConfigFileTest {
    @TempDir
    Path directory;

    private ServerConfig load(String text) throws IOException {
        return ServerConfigFile.load(
                Files.writeString(directory.resolve("assay.yaml"), text), Map.of("PASSWORD", "hunter2"));
    }

    @Test
    void aFileOfCommentsGivesTheDefaults() throws IOException {
        assertThat(load("# listen: 0.0.0.0:443\nnames:\n")).isEqualTo(ServerConfig.DEFAULTS);
    }

    @Test
    void readsEverySetting() throws IOException {
        Files.writeString(directory.resolve("suffixes.dat"), "com\n");
        ServerConfig config = load("""
                listen: "[::1]:0"
                public_url: https://ca.example.com/
                database: jdbc:postgresql://db/assay?password=${PASSWORD}
                require_policy: yes
                keys: {minimum_rsa_bits: 1024}
                names:
                  identifier_types: dns
                  allow_idn: false
                  max_labels: 5
                  internal_suffixes: [corp]
                  private_networks: [10.0.0.0/8]
                  allow_single_label: true
                  public_suffix_list: suffixes.dat
                """);
        assertThat(config)
                .isEqualTo(new ServerConfig(
                        new ListenAddress("::1", 0),
                        URI.create("https://ca.example.com"),
                        "jdbc:postgresql://db/assay?password=hunter2",
                        new NameSettings(
                                Set.of(IdentifierType.DNS),
                                false,
                                5,
                                List.of("corp"),
                                List.of(Cidr.parse("10.0.0.0/8")),
                                true),
                        directory.resolve("suffixes.dat"),
                        new KeySettings(1024),
                        null,
                        ChallengesSection.DEFAULTS,
                        AuthenticationSettings.DEFAULTS,
                        AuthoritySettings.DEFAULTS,
                        OperationSettings.DEFAULTS,
                        true));
        assertThat(config.toString()).doesNotContain("hunter2");
        IdentifierAuthority authority =
                config.authority(IdentifierAuthority.withDefaults().blockList());
        assertThat(authority.checkDns("db.corp")).isNull();
        assertThat(authority.checkDns("example.org")).hasToString("non_public");
    }

    @Test
    void anH2PathStartsAtTheFile() throws IOException {
        assertThat(load("database: jdbc:h2:./db;X=1").database()).isEqualTo("jdbc:h2:file:" + directory + "/./db;X=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lisen: x                               | lisen: unknown key "lisen"; did you mean "listen"?
            listen: ::1:80                         | listen: "::1:80" is not HOST:PORT
            listen: localhost                      | listen: "localhost" is not HOST:PORT
            listen: localhost:65536                | listen: the port is 65536
            public_url: https://me:hunter2@ca      | public_url: must not hold a user name
            database: postgres://me:hunter2@db     | database: expected a JDBC URL
            database: ${UNSET}                     | database: the environment variable UNSET is not set
            names: {private_networks: [10.0.0/8]}  | names.private_networks[0]:
            names: {internal_suffixes: [a, b..c]}  | names.internal_suffixes[1]:
            names: {max_labels: 0}                 | names.max_labels:
            names: {public_suffix_list: gone.dat}  | gone.dat: no such file
            keys: {minimum_rsa_bits: 512}          | keys.minimum_rsa_bits:
            """)
    void aWrongSettingNamesItsPlace(String line, String message) {
        assertThatThrownBy(() -> load("\n" + line))
                .hasMessageContainingAll("assay.yaml:2: ", message)
                .hasMessageNotContaining("hunter2");
    }
}
