package dev.assay.domain.text;

import java.util.Base64;
import java.util.List;

/** Writes the textual encoding of RFC 7468. */
public final class Pem {
    private static final Base64.Encoder LINES = Base64.getMimeEncoder(64, new byte[] {'\n'});

    private Pem() {}

    public static String encode(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n" + LINES.encodeToString(der) + "\n-----END " + label + "-----\n";
    }

    /** The certificates one after another, in the order given. */
    public static String certificates(List<Bytes> certificates) {
        StringBuilder pem = new StringBuilder();
        for (Bytes certificate : certificates) {
            pem.append(encode("CERTIFICATE", certificate.toArray()));
        }
        return pem.toString();
    }
}
