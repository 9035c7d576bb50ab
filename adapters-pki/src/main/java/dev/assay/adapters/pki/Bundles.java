package dev.assay.adapters.pki;

import dev.assay.domain.text.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;

/** The PKCS#7 files ({@code .p7b}) in which Windows CAs hand out a chain (RFC 2315, section 9.1). */
final class Bundles {

    static final String DESCRIPTION = "a PKCS#7 bundle";

    private static final byte[] SIGNED_DATA = Der.encode(PKCSObjectIdentifiers.signedData);
    private static final int CERTIFICATES = BERTags.CONTEXT_SPECIFIC | BERTags.CONSTRUCTED;

    private Bundles() {}

    static boolean isBundle(byte[] der) {
        return Der.isWellFormed(der)
                && Der.tag(der) == Der.SEQUENCE
                && Der.elements(der).stream().limit(1).anyMatch(type -> Arrays.equals(type, SIGNED_DATA));
    }

    /** The certificates in a bundle, untouched. Anything else stands for itself. */
    static List<byte[]> unpack(byte[] der) {
        if (!isBundle(der)) {
            return List.of(der);
        }
        byte[] signedData = Der.elements(Der.elements(der).get(1)).get(0);
        return Der.elements(signedData).stream()
                .filter(field -> Der.tag(field) == CERTIFICATES)
                .map(Der::elements)
                .filter(certificates -> !certificates.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("it is " + DESCRIPTION + " with no certificate in it"));
    }
}
