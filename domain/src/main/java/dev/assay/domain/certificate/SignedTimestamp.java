package dev.assay.domain.certificate;

import dev.assay.domain.text.Bytes;

/**
 * A log's promise to publish a precertificate: a version 1 SCT (RFC 6962, section 3.2).
 *
 * @param signature with its algorithms and length in front
 */
public record SignedTimestamp(Bytes logId, long epochMillis, Bytes extensions, Bytes signature) {}
