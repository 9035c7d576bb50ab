package dev.assay.courier.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.api.Endpoints;
import dev.assay.courier.api.Provider;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Secret;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A URL that gives a JWT: to a GET, or to OAuth's client credentials grant (RFC 6749, section 4.4). */
record TokenEndpoint(
        URI url,
        boolean post,
        @Nullable String resource,
        @Nullable String scope,
        @Nullable String clientId,
        @Nullable Secret clientSecret,
        boolean basic,
        Supplier<List<Bytes>> roots) {
    private static final String NAME = "the token endpoint";

    static TokenEndpoint from(Section section) {
        YamlNode auth = section.auth();
        Secret secret =
                auth.find("client_secret").map(node -> new Secret(node.word())).orElse(null);
        boolean post = auth.find("http_method")
                .map(node -> isSecond(node, "get", "post"))
                .orElse(secret != null);
        boolean basic = auth.find("client_auth")
                .map(node -> isSecond(node, "body", "basic"))
                .orElse(false);
        if (secret != null && !post) {
            throw auth.get("client_secret").error("needs http_method: POST; a GET would put it in the URL");
        }
        if (basic) {
            auth.required("client_secret");
        }
        if (secret != null) {
            auth.required("client_id");
        }
        return new TokenEndpoint(
                auth.get("token_endpoint").parse(text -> Endpoints.confidential(WebUrl.parse(text))),
                post,
                section.word("resource"),
                auth.find("scope")
                        .map(scopes -> String.join(" ", scopes.texts()))
                        .orElse(null),
                section.word("client_id"),
                secret,
                basic,
                auth.find("ca_file").map(SavedCertificates::in).orElse(List::of));
    }

    private static boolean isSecond(YamlNode node, String first, String second) {
        String word = Ascii.fold(node.word());
        if (!word.equals(first) && !word.equals(second)) {
            throw node.error(Keywords.unknown("value", node.word(), List.of(first, second)));
        }
        return word.equals(second);
    }

    Secret fetch(AuthMethod.Context context) {
        return Jwts.inAnswer(
                NAME,
                context.server().provider(NAME, roots.get()).send(request().header("Accept", "application/json")),
                "access_token");
    }

    private HttpRequest.Builder request() {
        String secret = clientSecret == null ? null : clientSecret.reveal();
        String form = Provider.form(
                "grant_type", post ? "client_credentials" : null,
                "resource", resource,
                "scope", scope,
                "client_id", basic ? null : clientId,
                "client_secret", basic ? null : secret);
        HttpRequest.Builder request = post ? Provider.post(url, form) : Provider.get(url, form);
        if (basic) {
            String pair = URLEncoder.encode(requireNonNull(clientId), UTF_8) + ":"
                    + URLEncoder.encode(requireNonNull(secret), UTF_8);
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        }
        return request;
    }
}
