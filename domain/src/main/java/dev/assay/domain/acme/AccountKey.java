package dev.assay.domain.acme;

/**
 * The public key with which a client signs its requests.
 *
 * @param jwk the key as a JWK, in canonical form
 * @param thumbprint its SHA-256 thumbprint (RFC 7638), in base64url
 * @param fingerprint what {@code SubjectKey.fingerprint()} is for the same key
 */
public record AccountKey(String jwk, String thumbprint, String fingerprint) {}
