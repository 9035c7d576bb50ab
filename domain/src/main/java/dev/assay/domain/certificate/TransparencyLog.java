package dev.assay.domain.certificate;

import dev.assay.domain.text.Bytes;
import java.net.URI;

/**
 * A Certificate Transparency log (RFC 6962).
 *
 * @param key its SubjectPublicKeyInfo
 */
public record TransparencyLog(URI url, Bytes key) {}
