package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.text.Secret;
import java.util.List;
import java.util.Map;

/** The {@code client_secret} method: an id and a secret that the server made. */
record ClientSecret(Secret id, Secret secret) implements AuthMethod {
    static final List<String> KEYS = List.of("client_id", "client_secret");

    static ClientSecret from(YamlNode auth) {
        return new ClientSecret(
                new Secret(Credentials.in(auth.get("client_id"))),
                new Secret(Credentials.in(auth.get("client_secret"))));
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        return Map.of("client_id", id, "client_secret", secret);
    }

    /** A secret is not tied to the server's URL. */
    @Override
    public String refusalHint() {
        return "";
    }
}
