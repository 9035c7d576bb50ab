package dev.assay.ports.out.pki;

import dev.assay.domain.text.Bytes;
import java.util.List;

/**
 * A CA's key and certificates.
 *
 * @param chain the CA's own certificate in DER, then its issuers, ending with the self-signed root
 * @param privateKey PKCS#8, in the clear: it is stored only through {@link Sealer}
 */
public record CaMaterial(List<Bytes> chain, Bytes privateKey) {
    public CaMaterial {
        chain = List.copyOf(chain);
    }
}
