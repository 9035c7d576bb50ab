package dev.assay.ports.out.pki;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;

/** Makes key pairs. */
public interface KeyGenerator {

    Generated generate(KeyAlgorithm algorithm);

    /** A new key pair, with the private half as PKCS#8. */
    record Generated(SubjectKey publicKey, Bytes privateKey) {}
}
