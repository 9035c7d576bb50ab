package dev.assay.domain.key;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** The kinds of key that Assay and the courier generate. Each prints as the {@link SubjectKey#kind()} of its keys. */
public enum KeyAlgorithm {
    EC_P256,
    EC_P384,
    EC_P521,
    RSA_2048,
    RSA_3072,
    RSA_4096,
    ED25519;

    public static KeyAlgorithm parse(String word) {
        return Keywords.parse(KeyAlgorithm.class, "key algorithm", word);
    }

    @Override
    public String toString() {
        return Ascii.fold(name()).replace('_', '-');
    }
}
