package dev.assay.courier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest extends CourierFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            key_algoritm: x                 | key_algoritm: unknown key "key_algoritm"; did you mean "key_algorithm"?
            key_algorithm: rsa2048          | did you mean "rsa-2048"?
            validity_days: 0                | validity_days: must be at least 1
            sans: a.example.com, b.example  | is not one name
            sans: [a.example.com:443]       | sans[0]: "a.example.com:443" is not an IP address
            sans: [*.example.com]           | needs quotes
            subject: {country: Norway}      | subject.country: the country is "Norway"
            digest: ${UNSET}                | the environment variable UNSET is not set
            common_name: again              | this key is repeated
            """)
    void aWrongSettingNamesItsPlaceBeforeAnyConnection(String line, String message) throws IOException {
        configure(line);
        assertThat(exits(2).err()).contains("config.yaml:6: ", message);
        assertThat(server.requests).isEmpty();
        assertThat(home.resolve("web")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://127.0.0.1     | http://ca.invalid                | 1: api.base_url: must start with https://
            root.pem              | gone.pem                         | 1: api.ca_file:
            root.pem              | config.yaml                      | 1: api.ca_file:
            method: client_secret | method: client-secret            | 2: auth.method: unknown method
            method:               | methd:                           | 2: auth.methd: unknown key
            uuid: u-1,            | ''                               | 2: auth.uuid: is required
            ca_file               | uuid: u-2, ca_file               | 2: auth.uuid: differs from api.uuid
            directory: web,       | ''                               | 5: certificate.output.directory: is required
            directory: web,       | 'directory: “web”,'              | 5: certificate.output.directory: stands in typographic quotes
            directory: web,       | 'directory: "D:\\new",'          | 5: certificate.output.directory: holds a control character
            ${SECRET}             | $SECRET                          | 2: auth.client_secret: a variable is written as ${NAME}
            cour_1                | “cour_1”                         | 2: auth.client_id: holds a space, a typographic quote
            u-1                   | u-1\u200b                        | 2: auth.uuid: holds a space, a typographic quote or an invisible
            web,                  | web, mode: 888                   | 5: certificate.output.mode: "888" is not a mode
            web,                  | web, owner: nobody-at-all        | 5: certificate.output.owner: this host has no user
            web,                  | 'web, pkcs12: {file: ../x.p12}'  | 5: certificate.output.pkcs12.file:
            web,                  | 'web, pkcs12: "${SECRET}"'       | 5: certificate.output.pkcs12: expected true
            """)
    void validateConfigFindsWhatARunWould(String from, String to, String message) throws IOException {
        exits(0, "validate-config");
        Files.writeString(home.resolve("config.yaml"), read("config.yaml").replace(from, to));
        assertThat(exits(2, "validate-config").err()).contains("config.yaml:" + message);
    }

    @Test
    void theUuidMayStandUnderApiInAFileSavedByWindows() throws IOException {
        String text = read("config.yaml").replace("uuid: u-1,", "").replace("ca_file", "uuid: u-1, ca_file");
        Files.writeString(home.resolve("config.yaml"), text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(exits(0, "check-api-auth").out()).startsWith("authenticated");
    }

    @Test
    void aSecretPastedWithANoBreakSpaceWorks() throws IOException {
        Files.writeString(home.resolve("config.yaml"), read("config.yaml").replace("${SECRET}", "${SECRET}\u00a0"));
        assertThat(exits(0, "check-api-auth").out()).startsWith("authenticated");
    }

    @Test
    void theConnectionCanBeTriedBeforeTheNamesAreFilledIn() throws IOException {
        configureAll("certificate: {output: {directory: web}}");
        exits(0, "check-api-health");
        exits(0, "check-api-auth");
        assertThat(exits(2, "validate-config").err()).contains("common_name: is required");
    }

    @Test
    void twoCertificatesCannotShareADirectory() throws IOException {
        configureAll(
                "certificates:\n- {sans: a.example, output: {directory: x}}\n- {sans: b.example, output: {directory: ./x/}}");
        assertThat(exits(2).err())
                .contains("config.yaml:5: certificates[1].output.directory: each certificate needs its own");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate",
                "renew",
                "status",
                "validate-config",
                "generate-keys",
                "check-api-health",
                "check-api-auth",
                "revoke",
                "schedule"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(exits(0, command, "--help").out()).containsPattern("Example:\n.*courier .*" + command);
    }

    @Test
    void theScheduleIsStable() {
        String line = exits(0, "schedule", "--program", "/usr/bin/courier").out();
        assertThat(line).matches("\\d+ \\d+,\\d+ \\* \\* \\* /usr/bin/courier -c /.*config.yaml >/dev/null\n");
        assertThat(exits(0, "schedule", "--program", "/usr/bin/courier").out()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource({"true, rw-r--r--, 1", "true, rw-r-----, 0", "false, rw-r--r--, 0"})
    void aSecretThatEveryUserCanReadIsPointedOutOnceAndOnlyWhenOrdering(boolean inline, String mode, int warnings)
            throws IOException {
        configureAll("""
                certificates:
                  - {common_name: a.example.com, output: {directory: a}}
                  - {common_name: b.example.com, output: {directory: b}}
                """);
        Path file = home.resolve("config.yaml");
        if (inline) {
            Files.writeString(file, read("config.yaml").replace("${SECRET}", StandInServer.SECRET));
        }
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));

        assertThat(exits(0).err().lines().filter(line -> line.contains("chmod 600")))
                .hasSize(warnings);
        assertThat(exits(0).err()).doesNotContain("chmod");
    }
}
