package dev.assay.ports.out.pki;

import dev.assay.domain.text.Bytes;

/** Keys with which the server signs statements of its own. */
public interface StatementKeys {

    /** A key that is ready for use. */
    interface Key {
        Bytes sign(byte[] statement);

        boolean verifies(byte[] statement, Bytes signature);
    }

    /** A new private key, as PKCS#8. */
    Bytes generate();

    Key open(Bytes privateKey);
}
