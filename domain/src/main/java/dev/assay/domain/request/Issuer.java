package dev.assay.domain.request;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A CA as the decision sees it.
 *
 * @param notAfter no certificate that it signs lasts beyond this
 * @param signsCas whether the path lengths of its chain leave room for another CA below it
 * @param revokedAt from then on it signs nothing
 */
public record Issuer(
        String id,
        String name,
        Instant notAfter,
        boolean signsCas,
        @Nullable Instant revokedAt) {

    /** One that is not revoked. */
    public Issuer(String id, String name, Instant notAfter, boolean signsCas) {
        this(id, name, notAfter, signsCas, null);
    }

    /** One that no path length limits. */
    public Issuer(String id, String name, Instant notAfter) {
        this(id, name, notAfter, true);
    }
}
