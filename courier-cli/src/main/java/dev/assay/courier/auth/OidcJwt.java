package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.Provider;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Secret;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The {@code oidc_jwt} method: a JWT from a token endpoint, a file, a variable or GitHub Actions. */
record OidcJwt(Function<AuthMethod.Context, Secret> source) implements AuthMethod {
    static final List<String> KEYS = List.of(
            "token_endpoint",
            "token_file",
            "token_variable",
            "github_actions",
            "resource",
            "client_id",
            "client_secret",
            "client_auth",
            "scope",
            "http_method",
            "ca_file");

    private static final String GITHUB = "GitHub Actions";

    static OidcJwt from(Section section) {
        YamlNode auth = section.auth();
        List<YamlNode> sources = Stream.of("token_endpoint", "token_file", "token_variable", "github_actions")
                .flatMap(key -> auth.find(key).stream())
                .filter(node -> !node.key().equals("github_actions") || node.bool())
                .toList();
        if (sources.isEmpty()) {
            throw auth.get("token_endpoint").error("is required, or else token_file, token_variable or github_actions");
        }
        YamlNode chosen = sources.get(0);
        if (sources.size() > 1) {
            throw sources.get(1).error("cannot stand beside " + chosen.key() + "; keep one");
        }
        String resource = section.word("resource");
        return new OidcJwt(
                switch (chosen.key()) {
                    case "token_endpoint" -> TokenEndpoint.from(section)::fetch;
                    case "token_file" -> {
                        Path file = chosen.filePath();
                        yield context -> Jwts.inFile(file, context.host());
                    }
                    case "token_variable" -> {
                        String name = variableName(chosen);
                        yield context -> Jwts.checked(
                                "the variable " + name, section.variable(name).orElse(""));
                    }
                    default -> context -> fromGitHub(section, context.audience(resource), context);
                });
    }

    private static String variableName(YamlNode node) {
        if (!node.word().matches("[A-Za-z_]\\w*")) {
            throw node.error("expected the name of a variable, without $ or braces");
        }
        return node.word();
    }

    private static Secret fromGitHub(Section section, String audience, Context context) {
        Optional<URI> url =
                section.variable("ACTIONS_ID_TOKEN_REQUEST_URL", text -> Endpoints.confidential(WebUrl.parse(text)));
        Optional<String> bearer = section.variable("ACTIONS_ID_TOKEN_REQUEST_TOKEN");
        if (url.isEmpty() || bearer.isEmpty()) {
            throw new CourierException(
                    "ACTIONS_ID_TOKEN_REQUEST_URL or its token is not set; give the job the permission 'id-token: write'");
        }
        HttpRequest.Builder request = Provider.get(url.get(), Provider.form("audience", audience))
                .header(
                        "Authorization",
                        "Bearer " + Provider.headerValue("ACTIONS_ID_TOKEN_REQUEST_TOKEN", bearer.get()));
        return Jwts.inAnswer(GITHUB, context.provider(GITHUB).send(request), "value");
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        return Map.of("token", source.apply(context));
    }
}
