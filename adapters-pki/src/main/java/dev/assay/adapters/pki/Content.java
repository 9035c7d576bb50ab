package dev.assay.adapters.pki;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.InvalidInputException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bouncycastle.asn1.ASN1BitString;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;

/** Gathers what a CSR asks for, or a certificate holds. */
final class Content {
    private final Set<ASN1ObjectIdentifier> seen = new HashSet<>();
    private final Set<KeyUsage> keyUsages = EnumSet.noneOf(KeyUsage.class);
    private final Set<ExtendedKeyUsage> purposes = EnumSet.noneOf(ExtendedKeyUsage.class);
    private final Set<String> unsupportedNames = new LinkedHashSet<>();
    private final Set<String> unsupportedPurposes = new LinkedHashSet<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private final Subject subject;
    private List<San> sans = List.of();
    private boolean ca;

    Content(ASN1Encodable name) {
        subject = Subjects.read(name, dropped::add);
    }

    void drop(String field) {
        dropped.add(field);
    }

    /** A repeated extension is refused, since programs disagree on which one counts. */
    void add(Extension extension) {
        ASN1ObjectIdentifier type = extension.getExtnId();
        if (!seen.add(type)) {
            throw new InvalidInputException("it has the extension " + type + " twice");
        }
        byte[] value = extension.getExtnValue().getOctets();
        if (type.equals(Extension.subjectAlternativeName)) {
            sans = Sans.read(ASN1Sequence.getInstance(Der.parse(value)), unsupportedNames::add);
        } else if (type.equals(Extension.keyUsage)) {
            addKeyUsages(ASN1BitString.getInstance(Der.parse(value)).intValue());
        } else if (type.equals(Extension.extendedKeyUsage)) {
            addPurposes(ASN1Sequence.getInstance(Der.parse(value)));
        } else if (type.equals(Extension.basicConstraints)) {
            ca = BasicConstraints.getInstance(Der.parse(value)).isCA();
        } else {
            // The value is never parsed and need not be ASN.1, but the limit on nesting holds for all of them.
            Der.isWellFormed(value);
            drop("extension." + type);
        }
    }

    Csr toCsr(SubjectKey key, Digest digest, boolean signatureValid) {
        return new Csr(
                subject,
                sans,
                key,
                new Usages(keyUsages, purposes, ca),
                digest,
                signatureValid,
                new Csr.Extras(List.copyOf(unsupportedNames), List.copyOf(unsupportedPurposes), List.copyOf(dropped)));
    }

    private void addKeyUsages(int bits) {
        for (KeyUsage usage : KeyUsage.values()) {
            if ((bits & UsageCodes.bit(usage)) != 0) {
                keyUsages.add(usage);
            }
        }
        if ((bits & org.bouncycastle.asn1.x509.KeyUsage.encipherOnly) != 0) {
            drop("key_usage.encipherOnly");
        }
        if ((bits & org.bouncycastle.asn1.x509.KeyUsage.decipherOnly) != 0) {
            drop("key_usage.decipherOnly");
        }
    }

    private void addPurposes(ASN1Sequence oids) {
        for (ASN1Encodable element : oids) {
            ASN1ObjectIdentifier oid = ASN1ObjectIdentifier.getInstance(element);
            ExtendedKeyUsage usage = UsageCodes.usageOf(oid);
            if (usage == null) {
                unsupportedPurposes.add(UsageCodes.nameOf(oid));
            } else {
                purposes.add(usage);
            }
        }
    }
}
