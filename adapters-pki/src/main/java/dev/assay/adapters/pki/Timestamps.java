package dev.assay.adapters.pki;

import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Sha256;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** The structures of Certificate Transparency (RFC 6962, section 3). Assay puts the poison last, and SCTs in its place. */
final class Timestamps {
    static final ASN1ObjectIdentifier EMBEDDED = new ASN1ObjectIdentifier("1.3.6.1.4.1.11129.2.4.2");
    static final Extension POISON =
            new Extension(new ASN1ObjectIdentifier("1.3.6.1.4.1.11129.2.4.3"), true, new byte[] {5, 0});

    private static final byte[] POISON_DER = Der.encode(POISON);
    private static final byte[] VERSION_1 = {0};
    private static final byte[] CERTIFICATE_TIMESTAMP = {0};
    private static final byte[] PRECERTIFICATE_ENTRY = {0, 1};
    private static final byte[] SHA256_RSA = {4, 1};
    private static final byte[] SHA256_ECDSA = {4, 3};
    private static final int SIGNATURE_HEADER = 4;

    private Timestamps() {}

    /** Whether a well-formed TBSCertificate ends with the poison. */
    static boolean isPoisoned(byte[] body) {
        int start = Math.max(0, body.length - POISON_DER.length);
        return Arrays.equals(body, start, body.length, POISON_DER, 0, POISON_DER.length);
    }

    static boolean verifies(SignedTimestamp timestamp, Bytes logKey, byte[] body, byte[] issuerKey) {
        SubjectKey key = PublicKeys.read(SubjectPublicKeyInfo.getInstance(logKey.toArray()));
        boolean rsa = key instanceof SubjectKey.Rsa;
        byte[] given = timestamp.signature().toArray();
        byte[] signature = Arrays.copyOfRange(given, Math.min(SIGNATURE_HEADER, given.length), given.length);
        if (!timestamp.logId().equals(Bytes.of(Sha256.of(logKey.toArray())))
                || !Arrays.equals(given, concat(rsa ? SHA256_RSA : SHA256_ECDSA, counted(2, signature)))) {
            return false;
        }
        byte[] signed = concat(
                VERSION_1,
                CERTIFICATE_TIMESTAMP,
                time(timestamp),
                PRECERTIFICATE_ENTRY,
                Sha256.of(issuerKey),
                counted(3, replacePoison(body, new byte[0])),
                counted(2, timestamp.extensions().toArray()));
        return new KeyProofs().verifies(key, signed, signature);
    }

    /** The body of the final certificate. */
    static byte[] embed(byte[] body, List<SignedTimestamp> timestamps) {
        byte[][] entries = timestamps.stream()
                .map(timestamp -> counted(
                        2,
                        concat(
                                VERSION_1,
                                timestamp.logId().toArray(),
                                time(timestamp),
                                counted(2, timestamp.extensions().toArray()),
                                timestamp.signature().toArray())))
                .toArray(byte[][]::new);
        byte[] list = Der.join(Der.OCTET_STRING, counted(2, concat(entries)));
        return replacePoison(body, Der.encode(new Extension(EMBEDDED, false, list)));
    }

    private static byte[] replacePoison(byte[] body, byte[] replacement) {
        if (!isPoisoned(body)) {
            throw new IllegalArgumentException("this is not a precertificate");
        }
        byte[][] fields = Der.elements(body).toArray(byte[][]::new);
        byte[] tagged = fields[fields.length - 1];
        byte[][] extensions = Der.elements(Der.elements(tagged).get(0)).toArray(byte[][]::new);
        extensions[extensions.length - 1] = replacement;
        fields[fields.length - 1] = Der.join(Der.tag(tagged), Der.join(Der.SEQUENCE, extensions));
        return Der.join(Der.SEQUENCE, fields);
    }

    private static byte[] time(SignedTimestamp timestamp) {
        return ByteBuffer.allocate(Long.BYTES).putLong(timestamp.epochMillis()).array();
    }

    /** The content after its length, which takes that many bytes. */
    private static byte[] counted(int width, byte[] content) {
        if (content.length >= 1 << (Byte.SIZE * width)) {
            throw new IllegalArgumentException(content.length + " bytes are too many for an SCT's field");
        }
        byte[] length =
                ByteBuffer.allocate(Integer.BYTES).putInt(content.length).array();
        return concat(Arrays.copyOfRange(length, Integer.BYTES - width, Integer.BYTES), content);
    }

    private static byte[] concat(byte[]... parts) {
        return org.bouncycastle.util.Arrays.concatenate(parts);
    }
}
