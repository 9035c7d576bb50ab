package dev.assay.adapters.pki;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.Extensions;
import org.bouncycastle.asn1.x509.SubjectKeyIdentifier;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.jspecify.annotations.Nullable;

/** A certificate, read once, with what chain building and signing need beside its {@link ParsedCertificate}. */
final class X509 {
    /** What an issuer adds of its own accord, and so is no part of the request that a certificate stands for. */
    private static final Set<String> ISSUERS_OWN = Set.of(
            Extension.subjectKeyIdentifier.getId(),
            Extension.authorityKeyIdentifier.getId(),
            Extension.cRLDistributionPoints.getId(),
            Extension.authorityInfoAccess.getId(),
            Timestamps.EMBEDDED.getId());

    private final Signed signed;
    private final TBSCertificate body;
    private final ParsedCertificate parsed;
    private final int pathLength;
    private final byte[] keyIdentifier;

    private X509(byte[] der) {
        if (SavedFile.kindOf(der) != SavedFile.Kind.CERTIFICATE) {
            throw new InvalidInputException("it holds something other than a certificate");
        }
        signed = new Signed(der);
        body = TBSCertificate.getInstance(Der.parse(signed.body()));
        Content content = new Content(body.getSubject().toASN1Primitive());
        Extensions extensions = body.getExtensions();
        if (extensions != null) {
            Arrays.stream(extensions.getExtensionOIDs())
                    .filter(type -> !ISSUERS_OWN.contains(type.getId()))
                    .forEach(type -> content.add(extensions.getExtension(type)));
        }
        SubjectKey key = PublicKeys.read(body.getSubjectPublicKeyInfo());
        parsed = new ParsedCertificate(
                Serial.of(body.getSerialNumber().getValue()),
                // The request's signature was for the issuer to check; a certificate no longer holds it.
                content.toCsr(key, signed.digest(), true),
                new Validity(
                        body.getStartDate().getDate().toInstant(),
                        body.getEndDate().getDate().toInstant()),
                displayName(Der.encode(body.getIssuer())),
                Bytes.of(der));
        BasicConstraints constraints = BasicConstraints.fromExtensions(extensions);
        BigInteger length = constraints == null ? null : constraints.getPathLenConstraint();
        pathLength = length == null ? Integer.MAX_VALUE : length.intValueExact();
        Extension identifier = Extensions.getExtension(extensions, Extension.subjectKeyIdentifier);
        keyIdentifier = identifier == null
                ? Profile.keyIdentifier(key)
                : SubjectKeyIdentifier.getInstance(
                                Der.parse(identifier.getExtnValue().getOctets()))
                        .getKeyIdentifier();
    }

    static X509 of(Bytes der) {
        return Der.reading("the certificate", () -> new X509(der.toArray()));
    }

    /** Every certificate in a file, in order. Other blocks, such as a key saved beside them, are passed over. */
    static List<X509> readAll(byte[] saved) {
        List<SavedFile.Block> blocks = SavedFile.blocks(saved);
        List<SavedFile.Block> certificates = SavedFile.only(SavedFile.Kind.CERTIFICATE, blocks);
        if (certificates.isEmpty()) {
            throw SavedFile.lacks("a certificate", saved, blocks);
        }
        List<X509> read = new ArrayList<>();
        for (SavedFile.Block block : certificates) {
            String what = certificates.size() == 1 ? "the certificate" : "certificate " + (read.size() + 1);
            read.addAll(Der.reading(
                    what,
                    () -> Bundles.unpack(block.der().get()).stream()
                            .map(X509::new)
                            .toList()));
        }
        return read;
    }

    ParsedCertificate parsed() {
        return parsed;
    }

    SubjectKey key() {
        return parsed.content().key();
    }

    byte[] keyIdentifier() {
        return keyIdentifier.clone();
    }

    /** How many CAs may stand between this one and a leaf. */
    int pathLength() {
        return pathLength;
    }

    /** The subject exactly as it is encoded, which what this CA signs must repeat. */
    byte[] subjectBytes() {
        List<byte[]> fields = Der.elements(signed.body());
        boolean hasVersion = Der.tag(fields.get(0)) != Der.INTEGER;
        return fields.get(hasVersion ? 5 : 4);
    }

    /** The subject in quotes, for a message. */
    String name() {
        return Printable.quoted(parsed.content().subject().toString());
    }

    /** The SubjectPublicKeyInfo as the certificate has it. */
    byte[] keyBytes() {
        return Der.encode(body.getSubjectPublicKeyInfo());
    }

    boolean maySignCertificates() {
        return parsed.content().usages().ca() && mayUse(KeyUsage.KEY_CERT_SIGN);
    }

    boolean mayUse(KeyUsage usage) {
        boolean restricted = Extensions.getExtension(body.getExtensions(), Extension.keyUsage) != null;
        return !restricted || parsed.content().usages().key().contains(usage);
    }

    /** The DER value of an extension. */
    byte @Nullable [] extension(ASN1ObjectIdentifier type) {
        Extension found = Extensions.getExtension(body.getExtensions(), type);
        return found == null ? null : found.getExtnValue().getOctets();
    }

    boolean hasTimestamps() {
        return Extensions.getExtension(body.getExtensions(), Timestamps.EMBEDDED) != null;
    }

    boolean isIssuedBy(X509 issuer) {
        return body.getIssuer().equals(issuer.body.getSubject()) && signed.isSignedBy(issuer.key());
    }

    /** Written as subjects are, unless none of its attributes is one that Assay knows. */
    static String displayName(byte[] name) {
        Subject known = Subjects.read(Der.parse(name), dropped -> {});
        return known.attributes().isEmpty() ? new X500Principal(name).getName() : known.toString();
    }
}
