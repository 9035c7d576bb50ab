package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.alert.WebhookSettings;
import dev.assay.domain.text.Secret;
import java.net.URI;

/** The {@code webhook} setting. No error repeats a value, since both may be secret. */
final class WebhookSection {

    private static final int SHORTEST_SECRET = 16;

    private WebhookSection() {}

    static WebhookSettings read(YamlNode webhook) {
        if (!webhook.isMapping()) {
            throw webhook.error("expected the keys url and secret below it");
        }
        webhook.allowOnly("url", "secret");
        URI url = webhook.required("url").parse(WebUrl::parse);
        YamlNode secret = webhook.required("secret");
        if (secret.word().length() < SHORTEST_SECRET) {
            throw secret.error(
                    "needs at least " + SHORTEST_SECRET + " characters; 'openssl rand -hex 32' makes a good one");
        }
        return new WebhookSettings(url, new Secret(secret.word()));
    }
}
