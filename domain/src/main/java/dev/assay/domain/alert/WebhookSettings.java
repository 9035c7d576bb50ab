package dev.assay.domain.alert;

import dev.assay.domain.text.Secret;
import java.net.URI;

/** Where alerts are sent, and the secret that signs them. */
public record WebhookSettings(URI url, Secret secret) {

    /** Leaves out the URL, whose path is often a secret too. */
    @Override
    public String toString() {
        return "a webhook at " + url.getHost();
    }
}
