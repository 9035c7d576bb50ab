package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.courier.api.Answer;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.Provider;
import dev.assay.courier.host.CourierException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds this host's AWS credentials: a credential process, the environment, the container's endpoint, or EC2's. */
record AwsCredentialChain(Section section, URI imds) {
    private static final String CONTAINER = "the container's credential endpoint";
    private static final String EC2 = "EC2's metadata service";
    private static final String EC2_TOKEN = "X-aws-ec2-metadata-token";

    /** The hosts of ECS and of the EKS Pod Identity Agent. */
    private static final Set<String> CONTAINER_HOSTS = Set.of("169.254.170.2", "169.254.170.23", "[fd00:ec2::23]");

    AwsCredentials resolve(AuthMethod.Context context) {
        String command = section.word("credential_process");
        if (command != null) {
            return CredentialProcess.run(
                    command, Path.of(section.auth().file()).toAbsolutePath().resolveSibling("."), context);
        }
        Optional<String> keyId = section.variable("AWS_ACCESS_KEY_ID");
        if (keyId.isPresent()) {
            return AwsCredentials.of(
                    "the environment",
                    keyId.get(),
                    section.variable("AWS_SECRET_ACCESS_KEY").orElse(""),
                    section.variable("AWS_SESSION_TOKEN").orElse(""));
        }
        return containerUrl().map(url -> fromContainer(url, context)).orElseGet(() -> fromInstance(context));
    }

    Optional<URI> containerUrl() {
        return section.variable(
                        "AWS_CONTAINER_CREDENTIALS_RELATIVE_URI",
                        path -> WebUrl.parse("http://169.254.170.2/" + path.replaceFirst("^/", "")))
                .or(() -> section.variable("AWS_CONTAINER_CREDENTIALS_FULL_URI", text -> {
                    URI url = WebUrl.parse(text);
                    return CONTAINER_HOSTS.contains(url.getHost()) ? url : Endpoints.confidential(url);
                }));
    }

    private AwsCredentials fromContainer(URI url, AuthMethod.Context context) {
        HttpRequest.Builder request = Provider.get(url, "");
        section.variable("AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE")
                .map(file -> TextFile.read(Path.of(file), 64 * TextFile.KIB).strip())
                .or(() -> section.variable("AWS_CONTAINER_AUTHORIZATION_TOKEN"))
                .ifPresent(token -> request.header(
                        "Authorization", Provider.headerValue("the container's authorization token", token)));
        return AwsCredentials.of(
                CONTAINER,
                context.provider(CONTAINER)
                        .send(request)
                        .orFail(CONTAINER + " gave no credentials")
                        .json());
    }

    /** IMDSv2. */
    private AwsCredentials fromInstance(AuthMethod.Context context) {
        if (section.variable("AWS_EC2_METADATA_DISABLED")
                .filter("true"::equalsIgnoreCase)
                .isPresent()) {
            throw new CourierException(
                    "there is no token file and there are no AWS credentials, and AWS_EC2_METADATA_DISABLED is set");
        }
        Provider service = context.provider(EC2);
        String session = service.send(HttpRequest.newBuilder(URI.create(imds + "/latest/api/token"))
                        .header(EC2_TOKEN + "-ttl-seconds", "60")
                        .PUT(HttpRequest.BodyPublishers.noBody()))
                .orFail(EC2 + " gave no session")
                .body();
        Function<String, Answer> get = role -> service.send(
                        HttpRequest.newBuilder(URI.create(imds + "/latest/meta-data/iam/security-credentials/" + role))
                                .header(EC2_TOKEN, Provider.headerValue("the session of " + EC2, session.strip())))
                .orFail(EC2 + " gave no credentials; has the instance a role?");
        String role = get.apply("").body().strip();
        if (!role.matches("[\\w+=,.@-]+")) {
            throw new CourierException(EC2 + " named no role");
        }
        return AwsCredentials.of(EC2, get.apply(role).json());
    }
}
