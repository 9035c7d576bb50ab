package dev.assay.domain.certificate;

import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;

/**
 * An X.509 certificate, read.
 *
 * @param content its subject, names, key and usages, as the request that would ask for it again
 * @param issuerName the issuer's distinguished name, for people to read
 */
public record ParsedCertificate(Serial serial, Csr content, Validity validity, String issuerName, Bytes der) {}
