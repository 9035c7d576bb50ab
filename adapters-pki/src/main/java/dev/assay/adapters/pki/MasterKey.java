package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.Sealer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Seals with AES-256-GCM. A sealed value is the version byte 1, a random nonce of 12 bytes, the cipher text and a tag
 * of 16 bytes; the version and the context in UTF-8 are authenticated with it. Stored values depend on this layout.
 */
public final class MasterKey implements Sealer {
    private static final byte VERSION = 1;
    private static final int KEY_BYTES = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final int HEADER_BYTES = 1 + NONCE_BYTES;

    private final SecretKeySpec key;
    private final SecureRandom random = new SecureRandom();

    private MasterKey(byte[] key) {
        this.key = new SecretKeySpec(key, "AES");
    }

    /** The text of a new key: 32 random bytes in base64. */
    public static Secret generate(SecureRandom random) {
        byte[] key = new byte[KEY_BYTES];
        random.nextBytes(key);
        return new Secret(Base64.getEncoder().encodeToString(key));
    }

    /** Reads what {@link #generate} wrote; white space around it is ignored. */
    public static MasterKey parse(Secret text) {
        String expected = "a master key is 32 bytes in base64, as \"openssl rand -base64 32\" prints them; ";
        byte[] key;
        try {
            key = Base64.getDecoder().decode(text.reveal().strip());
        } catch (IllegalArgumentException quotesTheKey) {
            throw new InvalidInputException(expected + "this is not base64");
        }
        if (key.length != KEY_BYTES) {
            throw new InvalidInputException(expected + "this has " + key.length);
        }
        return new MasterKey(key);
    }

    @Override
    public Bytes seal(Bytes plain, String context) {
        byte[] sealed = new byte[HEADER_BYTES + plain.length() + TAG_BYTES];
        random.nextBytes(sealed);
        sealed[0] = VERSION;
        try {
            cipher(Cipher.ENCRYPT_MODE, sealed, context)
                    .doFinal(plain.toArray(), 0, plain.length(), sealed, HEADER_BYTES);
            return Bytes.of(sealed);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has AES-GCM", e);
        }
    }

    @Override
    public Bytes open(Bytes sealed, String context) {
        byte[] bytes = sealed.toArray();
        String what = "the stored secret " + Printable.quoted(context);
        if (bytes.length < HEADER_BYTES + TAG_BYTES || bytes[0] != VERSION) {
            throw new InvalidInputException(what + " is damaged, or was written by a later release");
        }
        try {
            return Bytes.of(cipher(Cipher.DECRYPT_MODE, bytes, context)
                    .doFinal(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES));
        } catch (AEADBadTagException e) {
            throw new InvalidInputException(what + " was encrypted under another master key, or is damaged", e);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has AES-GCM", e);
        }
    }

    private Cipher cipher(int mode, byte[] header, String context) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(8 * TAG_BYTES, header, 1, NONCE_BYTES));
        cipher.updateAAD(header, 0, 1);
        cipher.updateAAD(context.getBytes(UTF_8));
        return cipher;
    }
}
