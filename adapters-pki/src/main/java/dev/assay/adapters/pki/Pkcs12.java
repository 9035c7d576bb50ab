package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** The PKCS#12 files ({@code .p12}, {@code .pfx}) in which Windows and Java back up a key with its certificates. */
public final class Pkcs12 {

    private static final byte[] VERSION_3 = {Der.INTEGER, 1, 3};

    private Pkcs12() {}

    /**
     * The keys and certificates of such a file as PEM, in the clear. Any other file is returned as it is.
     *
     * @throws InvalidInputException when the passphrase is missing or wrong
     */
    public static byte[] unpack(byte[] saved, @Nullable Secret passphrase) {
        if (!isPkcs12(saved)) {
            return saved;
        }
        char[] password = passphrase == null ? new char[0] : passphrase.reveal().toCharArray();
        StringBuilder pem = new StringBuilder();
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(saved), password);
            for (String alias : Collections.list(store.aliases())) {
                Key key = store.getKey(alias, password);
                if (key != null) {
                    pem.append(Pem.encode("PRIVATE KEY", key.getEncoded()));
                }
                Certificate[] chain = store.getCertificateChain(alias);
                for (Certificate certificate : chain == null ? new Certificate[0] : chain) {
                    pem.append(Pem.encode("CERTIFICATE", certificate.getEncoded()));
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            throw new InvalidInputException(
                    passphrase == null
                            ? PrivateKeys.NO_PASSPHRASE
                            : "the passphrase is wrong, or the PKCS#12 file is damaged",
                    e);
        }
        return pem.toString().getBytes(UTF_8);
    }

    /** Goes by the version alone, since some programs write these files in BER, with no length. */
    private static boolean isPkcs12(byte[] saved) {
        if (saved.length < 16 || Der.tag(saved) != Der.SEQUENCE || (saved[1] & 0xfc) != 0x80) {
            return false;
        }
        int version = 2 + (saved[1] & 0x03);
        return Arrays.equals(saved, version, version + VERSION_3.length, VERSION_3, 0, VERSION_3.length);
    }
}
