package dev.assay.domain.certificate;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Sha256;
import java.time.Instant;
import java.util.List;

/**
 * One key of a CA, with its certificates.
 *
 * @param id stands for the key's own certificate; see {@link #idOf}
 * @param chain that certificate, then its issuers, ending with the root
 * @param sealedKey the private key, encrypted under the master key
 */
public record IssuerKey(String id, String subject, List<Bytes> chain, Bytes sealedKey, Instant notAfter) {

    public IssuerKey {
        chain = List.copyOf(chain);
    }

    /** The first 16 hex digits of the certificate's SHA-256. */
    public static String idOf(Bytes certificate) {
        return Sha256.hex(certificate.toArray()).substring(0, 16);
    }

    public Bytes root() {
        return chain.get(chain.size() - 1);
    }

    /** What a server sends after its leaf: the issuers, without the root. */
    public String chainPem() {
        return Pem.certificates(chain.subList(0, chain.size() - 1));
    }
}
