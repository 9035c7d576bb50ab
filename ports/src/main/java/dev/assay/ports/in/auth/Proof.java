package dev.assay.ports.in.auth;

import dev.assay.domain.text.Secret;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a courier presents, all of it unverified. The UUID only selects the record to check against.
 *
 * @param signature in base64
 * @param forwardedCertificate gives the certificate that a trusted proxy saw, or throws {@link BadProofException}
 */
public record Proof(
        String uuid,
        String method,
        @Nullable String clientId,
        @Nullable Secret clientSecret,
        @Nullable Secret token,
        @Nullable String roleArn,
        @Nullable String certificate,
        @Nullable String nonce,
        @Nullable String signature,
        Supplier<byte[]> forwardedCertificate) {}
