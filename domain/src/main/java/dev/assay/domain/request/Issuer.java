package dev.assay.domain.request;

import java.time.Instant;

/**
 * A CA as the decision sees it.
 *
 * @param notAfter no certificate that it signs lasts beyond this
 */
public record Issuer(String id, String name, Instant notAfter) {}
