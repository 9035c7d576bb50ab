package dev.assay.courier.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.yaml.text.YamlDocuments;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only reads configurations: the default addresses are compared, and never called. */
class AuthMethodsTest {
    private static final String AWS =
            "{method: aws_oidc, role_arn: 'arn:aws:iam::123456789012:role/C', region: ap-southeast-2}";

    @TempDir
    Path directory;

    @Test
    void azureDefaults() throws IOException {
        AzureJwt jwt = (AzureJwt) read(
                "{method: azure_jwt, tenant_id: t, client_id: c}", Map.of("AZURE_FEDERATED_TOKEN_FILE", "/projected"));
        assertThat(jwt.authority()).hasToString("https://login.microsoftonline.com");
        assertThat(jwt.imds()).hasToString("http://169.254.169.254");
        assertThat(jwt.tokenFile()).isEqualTo(Path.of("/projected"));

        AzureArc arc = (AzureArc) read("{method: azure_arc}", Map.of("IDENTITY_ENDPOINT", "http://localhost:1/token"));
        assertThat(arc.endpoint()).hasToString("http://127.0.0.1:40342/metadata/identity/oauth2/token");
        assertThat(arc.resource()).isEqualTo("https://management.azure.com/");
        assertThat(arc.challengeDirectory()).isEqualTo(Path.of("/var/opt/azcmagent/tokens"));

        Map<String, String> enrolled =
                Map.of("IDENTITY_ENDPOINT", "http://localhost:1/token", "IMDS_ENDPOINT", "http://localhost:1");
        assertThat(((AzureArc) read("{method: azure_arc}", enrolled)).endpoint())
                .hasToString("http://localhost:1/token");
    }

    @Test
    void awsDefaults() throws IOException {
        AwsOidc aws = (AwsOidc) read(AWS, Map.of("AWS_CONTAINER_CREDENTIALS_RELATIVE_URI", "/v2/credentials/1"));
        assertThat(aws.sts()).hasToString("https://sts.ap-southeast-2.amazonaws.com/");
        assertThat(aws.chain().imds()).hasToString("http://169.254.169.254");
        assertThat(aws.chain().containerUrl()).contains(URI.create("http://169.254.170.2/v2/credentials/1"));

        AwsOidc elsewhere =
                (AwsOidc) read(AWS, Map.of("AWS_CONTAINER_CREDENTIALS_FULL_URI", "http://example.com/keys"));
        assertThatThrownBy(elsewhere.chain()::containerUrl).hasMessageContaining("must start with https://");
    }

    @Test
    void theSpiffeSocketMayComeFromTheEnvironment() throws IOException {
        assertThat(((Spiffe) read("{method: spiffe}", Map.of("SPIFFE_ENDPOINT_SOCKET", "unix:///run/a.sock"))).socket())
                .isEqualTo("unix:///run/a.sock");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {method: spiffe} | workload_api_socket: is required
            {method: spiffe, workload_api_socket: agent.sock} | workload_api_socket: expected unix:///
            {method: azure_jwt, token_file: token, tenant_id: t} | client_id: is required
            {method: azure_arc, himds_port: 0} | himds_port: must be at least 1
            {method: aws_oidc, region: example.com} | region: "example.com" is not an AWS region
            {method: oidc_jwt} | token_endpoint: is required
            {method: oidc_jwt, token_endpoint: "http://idp.example.com"} | token_endpoint: must start with https://
            {method: oidc_jwt, token_file: a, github_actions: true} | github_actions: cannot stand beside token_file
            {method: oidc_jwt, token_endpoint: "https://a.example.com", http_method: GET, client_secret: s} | client_secret: needs http_method: POST
            {method: certificate, cert_path: absent.crt} | cert_path:
            """)
    void aWrongSectionNamesItsPlace(String section, String error) {
        assertThatThrownBy(() -> read(section, Map.of())).hasMessageContaining("auth.yaml:1: " + error);
    }

    private AuthMethod read(String section, Map<String, String> environment) throws IOException {
        return AuthMethods.read(
                YamlDocuments.readOne(Files.writeString(directory.resolve("auth.yaml"), section), 1024), environment);
    }
}
