package dev.assay.adapters.pki;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Sha256;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x509.AccessDescription;
import org.bouncycastle.asn1.x509.AuthorityInformationAccess;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.SubjectKeyIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/** The one place where extensions are built, for certificates and CSRs alike (RFC 5280, section 4.2). */
final class Profile {
    static final int UNLIMITED = Integer.MAX_VALUE;

    private static final Usages AUTHORITY =
            new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE, KeyUsage.KEY_CERT_SIGN, KeyUsage.CRL_SIGN), Set.of(), true);

    private final List<Extension> extensions = new ArrayList<>();

    private Profile() {}

    /** For the certificate that answers a request. */
    static Profile of(CertificateRequest request, byte[] issuerKeyIdentifier) {
        Profile profile = new Profile();
        profile.add(
                Extension.basicConstraints,
                true,
                request.usages().ca() ? new BasicConstraints(0) : new BasicConstraints(false));
        profile.addUsages(request.usages());
        profile.addNames(request.subject(), request.sans());
        if (request.nameConstraints() != null) {
            profile.add(Extension.nameConstraints, true, Subtrees.encode(request.nameConstraints()));
        }
        profile.addIdentifiers(request.key(), issuerKeyIdentifier);
        return profile;
    }

    /** For a root or an issuing CA of Assay's own. */
    static Profile ofAuthority(SubjectKey key, int pathLength, byte[] issuerKeyIdentifier) {
        Profile profile = new Profile();
        profile.add(
                Extension.basicConstraints,
                true,
                pathLength == UNLIMITED ? new BasicConstraints(true) : new BasicConstraints(pathLength));
        profile.addUsages(AUTHORITY);
        profile.addIdentifiers(key, issuerKeyIdentifier);
        return profile;
    }

    /** For a CSR, which names only what it asks for. */
    static Profile ofCsr(Subject subject, List<San> sans, Usages usages) {
        Profile profile = new Profile();
        if (usages.ca()) {
            profile.add(Extension.basicConstraints, true, new BasicConstraints(true));
        }
        profile.addUsages(usages);
        profile.addNames(subject, sans);
        return profile;
    }

    /** The leftmost 160 bits of the SHA-256 of the key's bits (RFC 7093, section 2, method 1). */
    static byte[] keyIdentifier(SubjectKey key) {
        byte[] bits = SubjectPublicKeyInfo.getInstance(key.encoded().toArray())
                .getPublicKeyData()
                .getBytes();
        return Arrays.copyOf(Sha256.of(bits), 20);
    }

    static DistributionPointName pointNamed(List<String> urls) {
        return new DistributionPointName(
                new GeneralNames(urls.stream().map(Profile::uri).toArray(GeneralName[]::new)));
    }

    void addCrl(String url) {
        add(
                Extension.cRLDistributionPoints,
                false,
                new DERSequence(new DistributionPoint(pointNamed(List.of(url)), null, null)));
    }

    void addOcsp(String url) {
        add(
                Extension.authorityInfoAccess,
                false,
                new AuthorityInformationAccess(AccessDescription.id_ad_ocsp, uri(url)));
    }

    /** Makes it the profile of a precertificate. Nothing may be added after this. */
    void poison() {
        extensions.add(Timestamps.POISON);
    }

    boolean isEmpty() {
        return extensions.isEmpty();
    }

    byte[] encode() {
        return Der.encode(sequence(extensions, extension -> extension));
    }

    private void addUsages(Usages usages) {
        int bits = 0;
        for (KeyUsage usage : usages.key()) {
            bits |= UsageCodes.bit(usage);
        }
        if (bits != 0) {
            add(Extension.keyUsage, true, new org.bouncycastle.asn1.x509.KeyUsage(bits));
        }
        if (!usages.extended().isEmpty()) {
            // RFC 3161, section 2.3.
            boolean critical = usages.extended().contains(ExtendedKeyUsage.TIME_STAMPING);
            add(Extension.extendedKeyUsage, critical, sequence(usages.extended(), UsageCodes::purpose));
        }
    }

    private void addNames(Subject subject, List<San> sans) {
        if (!sans.isEmpty()) {
            add(Extension.subjectAlternativeName, subject.attributes().isEmpty(), sequence(sans, Sans::encode));
        }
    }

    private void addIdentifiers(SubjectKey key, byte[] issuerKeyIdentifier) {
        add(Extension.subjectKeyIdentifier, false, new SubjectKeyIdentifier(keyIdentifier(key)));
        add(Extension.authorityKeyIdentifier, false, new AuthorityKeyIdentifier(issuerKeyIdentifier));
    }

    private void add(ASN1ObjectIdentifier type, boolean critical, ASN1Encodable value) {
        extensions.add(new Extension(type, critical, Der.encode(value)));
    }

    private static GeneralName uri(String url) {
        return new GeneralName(GeneralName.uniformResourceIdentifier, url);
    }

    private static <T> DERSequence sequence(Collection<T> values, Function<T, ASN1Encodable> encoder) {
        return new DERSequence(values.stream().map(encoder).toArray(ASN1Encodable[]::new));
    }
}
