package dev.assay.courier.api;

import dev.assay.domain.text.Bytes;
import java.util.List;

/**
 * What the courier shows to a proxy that asks for a TLS client certificate.
 *
 * @param chain in DER, the leaf first
 * @param key in PKCS #8
 */
public record ClientIdentity(List<Bytes> chain, Bytes key) {
    @Override
    public String toString() {
        return "a client certificate";
    }
}
