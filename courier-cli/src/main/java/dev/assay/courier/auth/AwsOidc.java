package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.courier.api.Answer;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.Provider;
import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.text.Secret;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code aws_oidc} method: the web identity token in a file, or else one that STS issues to this host's role. */
record AwsOidc(
        String roleArn,
        String region,
        @Nullable Path tokenFile,
        @Nullable String audience,
        URI sts,
        AwsCredentialChain chain)
        implements AuthMethod {
    static final List<String> KEYS = List.of(
            "role_arn", "region", "token_file", "audience", "sts_endpoint", "imds_endpoint", "credential_process");

    private static final String USUAL_FILE = "/var/run/secrets/eks.amazonaws.com/serviceaccount/token";

    static AwsOidc from(Section section) {
        String region = section.either("region", "AWS_REGION", AwsTrust::checkedRegion)
                .orElseThrow(() -> section.missing("region", "AWS_REGION"));
        return new AwsOidc(
                section.either("role_arn", "AWS_ROLE_ARN", AwsTrust::checkedRole)
                        .orElseThrow(() -> section.missing("role_arn", "AWS_ROLE_ARN")),
                region,
                Optional.ofNullable(section.path("token_file"))
                        .or(() ->
                                section.variable("AWS_WEB_IDENTITY_TOKEN_FILE").map(Path::of))
                        .or(() -> Optional.of(Path.of(USUAL_FILE)).filter(Files::exists))
                        .orElse(null),
                section.word("audience"),
                section.either("sts_endpoint", "AWS_ENDPOINT_URL_STS", text -> URI.create(Endpoints.base(text) + "/"))
                        .orElse(AwsTrust.stsOf(region)),
                new AwsCredentialChain(
                        section,
                        section.either("imds_endpoint", "AWS_EC2_METADATA_SERVICE_ENDPOINT", WebUrl::base)
                                .orElse(URI.create("http://169.254.169.254"))));
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        return Map.of(
                "token",
                tokenFile == null ? fromSts(context) : Jwts.inFile(tokenFile, context.host()),
                "role_arn",
                new Secret(roleArn));
    }

    private Secret fromSts(Context context) {
        String form = Provider.form(
                "Action", "GetWebIdentityToken",
                "Version", "2011-06-15",
                "Audience.member.1", context.audience(audience),
                "SigningAlgorithm", "RS256");
        HttpRequest.Builder request = Provider.post(sts, form);
        SigV4.headers(chain.resolve(context), region, sts, form, context.host().now())
                .forEach(request::header);
        Answer answer = context.provider("STS").send(request);
        if (!answer.isSuccess()) {
            throw Jwts.refusal("STS", answer, element(answer, "Code"));
        }
        return Jwts.checked("the WebIdentityToken from STS", element(answer, "WebIdentityToken"));
    }

    /** Neither a JWT nor an error code holds a character that XML escapes, so no parser is needed. */
    private static String element(Answer answer, String name) {
        int start = answer.body().indexOf("<" + name + ">");
        int end = answer.body().indexOf("</" + name + ">", start);
        return start < 0 || end < 0 ? "" : answer.body().substring(start + name.length() + 2, end);
    }
}
