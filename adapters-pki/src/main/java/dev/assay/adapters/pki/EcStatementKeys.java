package dev.assay.adapters.pki;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.StatementKeys;

/** Signs statements with ECDSA on P-256 and SHA-256. */
public final class EcStatementKeys implements StatementKeys {

    @Override
    public Bytes generate() {
        return new KeyPairs().generate(KeyAlgorithm.EC_P256).privateKey();
    }

    @Override
    public Key open(Bytes privateKey) {
        SubjectKey publicKey = PrivateKeys.publicKeyOf(privateKey);
        return new Key() {
            @Override
            public Bytes sign(byte[] statement) {
                return Bytes.of(KeyProofs.sign(privateKey, statement));
            }

            @Override
            public boolean verifies(byte[] statement, Bytes signature) {
                return new KeyProofs().verifies(publicKey, statement, signature.toArray());
            }
        };
    }
}
