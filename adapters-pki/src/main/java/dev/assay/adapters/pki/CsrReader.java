package dev.assay.adapters.pki;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.util.HashSet;
import java.util.Set;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1Set;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.pkcs.Attribute;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** Reads a DER certification request (RFC 2986). The signature is checked last, after every limit. */
final class CsrReader {
    /** What Windows wrote before PKCS#9 had an attribute for extensions; OpenSSL reads it too. */
    private static final ASN1ObjectIdentifier MICROSOFT_EXTENSIONS = new ASN1ObjectIdentifier("1.3.6.1.4.1.311.2.1.14");

    private CsrReader() {}

    static Csr read(byte[] der) {
        if (SavedFile.kindOf(der) != SavedFile.Kind.CSR) {
            throw new InvalidInputException("it is labelled as a CSR, but holds something else");
        }
        Signed signed = new Signed(der);
        ASN1Sequence info = ASN1Sequence.getInstance(Der.parse(signed.body()));
        if (!ASN1Integer.getInstance(info.getObjectAt(0)).hasValue(0)) {
            throw new InvalidInputException("its version is not 1, the only one there is");
        }
        Content content = new Content(info.getObjectAt(1));
        if (info.size() > 3) {
            readAttributes(ASN1Set.getInstance(ASN1TaggedObject.getInstance(info.getObjectAt(3)), false), content);
        }
        SubjectKey key = PublicKeys.read(SubjectPublicKeyInfo.getInstance(info.getObjectAt(2)));
        return content.toCsr(key, signed.digest(), signed.isSignedBy(key)).sentAs(Bytes.of(der));
    }

    private static void readAttributes(ASN1Set attributes, Content content) {
        Set<ASN1ObjectIdentifier> requests = new HashSet<>();
        for (ASN1Encodable element : attributes) {
            Attribute attribute = Attribute.getInstance(element);
            ASN1ObjectIdentifier type = attribute.getAttrType();
            if (type.equals(PKCSObjectIdentifiers.pkcs_9_at_extensionRequest) || type.equals(MICROSOFT_EXTENSIONS)) {
                if (!requests.add(type) || attribute.getAttrValues().size() > 1) {
                    throw new InvalidInputException("it has more than one list of requested extensions");
                }
                for (ASN1Encodable extensions : attribute.getAttrValues()) {
                    ASN1Sequence.getInstance(extensions).forEach(each -> content.add(Extension.getInstance(each)));
                }
            } else if (type.equals(PKCSObjectIdentifiers.pkcs_9_at_challengePassword)) {
                content.drop("attribute.challengePassword");
            } else {
                content.drop("attribute." + type);
            }
        }
    }
}
