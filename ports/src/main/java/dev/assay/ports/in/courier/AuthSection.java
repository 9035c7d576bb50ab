package dev.assay.ports.in.courier;

import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.courier.AzureTrust;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.OidcTrust;
import dev.assay.domain.courier.SpiffeTrust;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.text.Secret;
import org.jspecify.annotations.Nullable;

/** Writes the method's own keys of a courier's {@code auth} section, with what only the host knows commented out. */
final class AuthSection {
    private AuthSection() {}

    static String keys(Trust trust, @Nullable Secret secret) {
        return unindented(trust, secret).indent(2);
    }

    private static String unindented(Trust trust, @Nullable Secret secret) {
        if (trust instanceof SpiffeTrust spiffe) {
            return line("audience", spiffe.audience())
                    + line("spiffe_id", spiffe.subject())
                    + "# workload_api_socket: unix:///tmp/spire-agent/public/api.sock    # required without SPIFFE_ENDPOINT_SOCKET";
        }
        if (trust instanceof AzureTrust azure) {
            return line("resource", azure.audience())
                    + (azure.method() == AuthMethod.AZURE_ARC
                            ? "# himds_port: 40342"
                            : line("tenant_id", azure.tenant())
                                    + "# client_id: CLIENT-ID    # of a user-assigned identity; on AKS, AZURE_CLIENT_ID gives it");
        }
        if (trust instanceof AwsTrust aws) {
            return line("role_arn", aws.roleArn())
                    + line("audience", aws.audience())
                    + (aws.region() == null
                            ? "# region: us-east-1    # required without AWS_REGION\n"
                            : line("region", aws.region()))
                    + "# token_file: /var/run/secrets/assay/token    # a projected token with that audience";
        }
        if (trust instanceof OidcTrust oidc) {
            return line("resource", oidc.audience()) + """
                    # One of these is required:
                    # token_endpoint: https://idp.example.com/token
                    # token_file: /var/run/secrets/assay/token
                    # token_variable: ASSAY_ID_TOKEN
                    # github_actions: true
                    """;
        }
        if (trust instanceof ClientSecretTrust client) {
            return "client_id: " + client.clientId() + "\n"
                    + (secret == null ? "# client_secret: SECRET" : "client_secret: " + secret.reveal());
        }
        return """
                # cert_path: /etc/courier/client.crt    # required
                # key_path: /etc/courier/client.key    # required
                """;
    }

    private static String line(String key, String value) {
        return key + ": " + CourierSetup.scalar(value) + "\n";
    }
}
