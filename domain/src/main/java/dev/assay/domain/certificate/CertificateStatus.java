package dev.assay.domain.certificate;

import dev.assay.domain.text.Ascii;

/** Where a certificate stands at some moment. */
public enum CertificateStatus {
    VALID,
    EXPIRED,
    REVOKED;

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
