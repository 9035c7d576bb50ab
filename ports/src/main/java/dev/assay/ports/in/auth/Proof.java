package dev.assay.ports.in.auth;

import dev.assay.domain.text.Secret;
import org.jspecify.annotations.Nullable;

/** What a courier presents, all of it unverified. The UUID only selects the record to check against. */
public record Proof(
        String uuid,
        String method,
        @Nullable String clientId,
        @Nullable Secret clientSecret) {}
