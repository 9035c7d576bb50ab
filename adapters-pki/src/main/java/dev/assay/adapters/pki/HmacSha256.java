package dev.assay.adapters.pki;

import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.MessageMac;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The runtime's HMAC (RFC 2104) with SHA-256. */
public final class HmacSha256 implements MessageMac {
    private static final String ALGORITHM = "HmacSHA256";

    @Override
    public byte[] of(Bytes key, byte[] message) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key.toArray(), ALGORITHM));
            return mac.doFinal(message);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has " + ALGORITHM, e);
        }
    }
}
