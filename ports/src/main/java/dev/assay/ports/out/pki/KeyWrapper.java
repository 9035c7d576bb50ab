package dev.assay.ports.out.pki;

import dev.assay.domain.text.Bytes;

/** Encrypts a private key so that only one recipient can read it. */
public interface KeyWrapper {
    /**
     * Reads a recipient's public key from a JWK (RFC 7517).
     *
     * @throws InvalidInputException when it is not a public key to which keys can be encrypted
     */
    Recipient recipient(String jwk);

    /** Someone's public key. */
    interface Recipient {
        /** The same for the same key, however it was written. */
        String thumbprint();

        /** A compact JWE that holds the key as PKCS#8 in PEM. */
        String wrap(Bytes pkcs8);
    }
}
