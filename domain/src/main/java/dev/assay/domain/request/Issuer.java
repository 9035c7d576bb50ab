package dev.assay.domain.request;

import java.time.Instant;

/**
 * A CA as the decision sees it.
 *
 * @param notAfter no certificate that it signs lasts beyond this
 * @param signsCas whether the path lengths of its chain leave room for another CA below it
 */
public record Issuer(String id, String name, Instant notAfter, boolean signsCas) {

    /** One that no path length limits. */
    public Issuer(String id, String name, Instant notAfter) {
        this(id, name, notAfter, true);
    }
}
