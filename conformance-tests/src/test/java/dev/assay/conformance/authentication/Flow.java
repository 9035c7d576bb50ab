package dev.assay.conformance.authentication;

import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.net.URI;
import java.util.List;

/** Every way from a host to a token. */
enum Flow {
    SPIFFE_SOCKET,
    SPIFFE_FILE,
    AZURE_PROJECTED,
    AZURE_APP_SERVICE,
    AZURE_MACHINE,
    AZURE_ARC,
    AWS_BY_ISSUER,
    AWS_BY_STS,
    AWS_EC2,
    AWS_ECS,
    AWS_ROLES_ANYWHERE,
    OIDC_GET,
    OIDC_POST,
    OIDC_BASIC,
    OIDC_FILE,
    OIDC_VARIABLE,
    OIDC_GITHUB,
    CERTIFICATE,
    CLIENT_SECRET;

    boolean federated() {
        return this != CERTIFICATE && this != CLIENT_SECRET;
    }

    /** Registers the courier, and gives its host what the platform would. */
    CourierHost setUp(CourierHost host, Cloud cloud, SpireAgent agent, URI server) throws IOException {
        List<String> spiffe =
                List.of("--subject", SpireAgent.ID, "--issuer", cloud.url(), "--jwks", cloud.url() + "/bundle");
        List<String> azure =
                List.of("--tenant", Signer.TENANT, "--object-id", Signer.OBJECT_ID, "--jwks", cloud.url() + "/keys");
        List<String> aws = List.of("--role-arn", Cloud.ROLE, "--region", Cloud.REGION);
        List<String> role = Programs.words(aws, "--issuer", cloud.url(), "--subject", Cloud.ROLE);
        List<String> oidc = List.of("--issuer", cloud.url(), "--subject", Cloud.SUBJECT);
        String audience = server.toString();
        return switch (this) {
            case SPIFFE_SOCKET -> host.register("spiffe", spiffe).auth("workload_api_socket", agent.address());
            case SPIFFE_FILE ->
                host.register("spiffe", spiffe)
                        .auth("workload_api_socket", "unix://" + host.home.resolve("absent.sock"))
                        .variable("SPIFFE_SVID_PATH", host.file("svid", cloud.token(SpireAgent.ID, audience)));
            case AZURE_PROJECTED ->
                host.register("azure_jwt", azure)
                        .variable("AZURE_CLIENT_ID", Cloud.CLIENT)
                        .variable(
                                "AZURE_FEDERATED_TOKEN_FILE",
                                host.file(
                                        "token",
                                        cloud.signer.token(
                                                cloud.url(), Cloud.SUBJECT, "api://AzureADTokenExchange", null)));
            case AZURE_APP_SERVICE ->
                host.register("azure_jwt", azure)
                        .auth("client_id", Cloud.CLIENT)
                        .auth("imds_endpoint", cloud.url() + "/absent")
                        .variable("IDENTITY_ENDPOINT", cloud.url() + "/msi/token")
                        .variable("IDENTITY_HEADER", Cloud.SECRET);
            case AZURE_MACHINE ->
                host.register("azure_jwt", azure)
                        .auth("client_id", Cloud.CLIENT)
                        .edit("  resource: .*\n", "");
            case AZURE_ARC ->
                host.register("azure_arc", azure)
                        .auth("himds_port", cloud.port())
                        .auth("challenge_directory", cloud.challenges);
            case AWS_BY_ISSUER ->
                host.register("aws_oidc", aws, oidc)
                        .auth("token_file", host.file("token", cloud.token(Cloud.SUBJECT, audience)));
            case AWS_BY_STS ->
                host.register("aws_oidc", aws, "--subject", Cloud.SUBJECT, "--provider", Cloud.PROVIDER)
                        .variable(
                                "AWS_WEB_IDENTITY_TOKEN_FILE",
                                host.file("token", cloud.token(Cloud.SUBJECT, "sts.amazonaws.com")));
            case AWS_EC2 -> host.register("aws_oidc", role);
            case AWS_ECS ->
                host.register("aws_oidc", role)
                        .variable("AWS_EC2_METADATA_DISABLED", true)
                        .variable("AWS_CONTAINER_CREDENTIALS_FULL_URI", cloud.url() + "/ecs")
                        .variable("AWS_CONTAINER_AUTHORIZATION_TOKEN", Cloud.SECRET);
            case AWS_ROLES_ANYWHERE ->
                host.register("aws_oidc", role)
                        .variable("AWS_EC2_METADATA_DISABLED", true)
                        .auth(
                                "credential_process",
                                "cat "
                                        + host.file("keys.json", Cloud.AWS_KEYS.replace("Token", "SessionToken"))
                                                .getFileName());
            case OIDC_GET ->
                host.register("oidc_jwt", oidc)
                        .auth("token_endpoint", cloud.url() + "/token?realm=web")
                        .auth("client_id", Cloud.CLIENT);
            case OIDC_POST ->
                host.register("oidc_oauth2", oidc)
                        .edit("method: oidc_jwt", "method: oidc_oauth2")
                        .auth("token_endpoint", cloud.url() + "/token")
                        .auth("client_id", Cloud.CLIENT)
                        .auth("client_secret", Cloud.SECRET)
                        .auth("scope", "read write");
            case OIDC_BASIC -> OIDC_POST.setUp(host, cloud, agent, server).auth("client_auth", "basic");
            case OIDC_FILE ->
                host.register("oidc_jwt", oidc, "--jwks", host.file("keys.json", cloud.signer.keySet("sig")))
                        .auth("token_file", host.file("token", cloud.token(Cloud.SUBJECT, audience) + "\n"));
            case OIDC_VARIABLE ->
                host.register("oidc_jwt", oidc)
                        .auth("token_variable", "ID_TOKEN")
                        .variable("ID_TOKEN", cloud.token(Cloud.SUBJECT, audience));
            case OIDC_GITHUB ->
                host.register("oidc_jwt", oidc)
                        .auth("github_actions", true)
                        .variable("ACTIONS_ID_TOKEN_REQUEST_URL", cloud.url() + "/actions?api-version=2.0")
                        .variable("ACTIONS_ID_TOKEN_REQUEST_TOKEN", Cloud.SECRET);
            case CERTIFICATE -> host.withCertificate("ed25519");
            case CLIENT_SECRET -> host.register("client_secret");
        };
    }
}
