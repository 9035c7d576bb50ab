package dev.assay.domain.certificate;

/** Where a certificate says that its status can be found. */
public record StatusUrls(String crl, String ocsp) {}
