package dev.assay.courier.auth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.courier.api.Provider;
import dev.assay.domain.text.Secret;
import org.jspecify.annotations.Nullable;

/** The keys with which a role signs requests to AWS. */
record AwsCredentials(
        String keyId, Secret secretKey, @Nullable Secret sessionToken) {
    /** Reads the JSON of a metadata service ({@code Token}) or of a credential process ({@code SessionToken}). */
    static AwsCredentials of(String source, JsonNode json) {
        return of(
                source,
                json.path("AccessKeyId").asText(""),
                json.path("SecretAccessKey").asText(""),
                json.path("Token").asText(json.path("SessionToken").asText("")));
    }

    static AwsCredentials of(String source, String keyId, String secretKey, String sessionToken) {
        return new AwsCredentials(
                Provider.headerValue("the access key id from " + source, keyId),
                new Secret(Provider.headerValue("the secret access key from " + source, secretKey)),
                sessionToken.isEmpty()
                        ? null
                        : new Secret(Provider.headerValue("the session token from " + source, sessionToken)));
    }
}
