package dev.assay.adapters.pki;

import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.OcspFormat;
import dev.assay.ports.out.pki.StatusSigner;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1GeneralizedTime;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.ocsp.CertID;
import org.bouncycastle.asn1.ocsp.CertStatus;
import org.bouncycastle.asn1.ocsp.OCSPObjectIdentifiers;
import org.bouncycastle.asn1.ocsp.OCSPResponse;
import org.bouncycastle.asn1.ocsp.OCSPResponseStatus;
import org.bouncycastle.asn1.ocsp.ResponderID;
import org.bouncycastle.asn1.ocsp.ResponseBytes;
import org.bouncycastle.asn1.ocsp.ResponseData;
import org.bouncycastle.asn1.ocsp.RevokedInfo;
import org.bouncycastle.asn1.ocsp.SingleResponse;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.Extensions;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.X509ObjectIdentifiers;
import org.jspecify.annotations.Nullable;

/** Lays out and signs one CA key's CRLs (RFC 5280, section 5) and OCSP responses (RFC 6960, section 4.2). */
final class StatusWriter implements StatusSigner {
    private static final int EXPLICIT_0 = BERTags.CONTEXT_SPECIFIC | BERTags.CONSTRUCTED;
    private static final int UNKNOWN_STATUS = 2;
    private static final Map<ASN1ObjectIdentifier, String> CERT_ID_DIGESTS = Map.of(
            X509ObjectIdentifiers.id_SHA1, "SHA-1",
            NISTObjectIdentifiers.id_sha256, "SHA-256",
            NISTObjectIdentifiers.id_sha384, "SHA-384",
            NISTObjectIdentifiers.id_sha512, "SHA-512");

    private final X509 certificate;
    private final SigningKey key;
    private final byte[] name;
    private final byte[] keyBits;

    StatusWriter(CaMaterial material) {
        certificate = X509.of(material.chain().get(0));
        key = new SigningKey(material.privateKey());
        name = certificate.subjectBytes();
        keyBits = SubjectPublicKeyInfo.getInstance(certificate.keyBytes())
                .getPublicKeyData()
                .getBytes();
    }

    @Override
    public Bytes signCrl(Crl crl) {
        List<Extension> extensions = new ArrayList<>(List.of(
                extension(Extension.authorityKeyIdentifier, new AuthorityKeyIdentifier(certificate.keyIdentifier())),
                extension(Extension.cRLNumber, new ASN1Integer(crl.number()))));
        if (!crl.scope().isEmpty()) {
            extensions.add(new Extension(
                    Extension.issuingDistributionPoint,
                    true,
                    Der.encode(new IssuingDistributionPoint(Profile.pointNamed(crl.scope()), false, false))));
        }
        byte[][] entries = crl.revoked().entrySet().stream()
                .map(entry -> entry(entry.getKey(), entry.getValue()))
                .toArray(byte[][]::new);
        SignatureScheme scheme = key.scheme(null);
        byte[] body = Der.join(
                Der.SEQUENCE,
                Der.encode(new ASN1Integer(1)),
                scheme.identifier(),
                name,
                CertificateWriter.time(crl.thisUpdate()),
                CertificateWriter.time(crl.nextUpdate()),
                entries.length == 0 ? new byte[0] : Der.join(Der.SEQUENCE, entries),
                Der.join(EXPLICIT_0, Der.encode(new Extensions(extensions.toArray(Extension[]::new)))));
        return key.sign(body, scheme);
    }

    @Override
    public boolean isAskedBy(OcspFormat.Question question) {
        CertID id = certId(question);
        String digest = CERT_ID_DIGESTS.get(id.getHashAlgorithm().getAlgorithm());
        return digest != null
                && Arrays.equals(id.getIssuerKeyHash().getOctets(), hash(digest, keyBits))
                && Arrays.equals(id.getIssuerNameHash().getOctets(), hash(digest, name));
    }

    @Override
    public Bytes signOcsp(List<Answer> answers, @Nullable Bytes nonce, Instant thisUpdate, Instant nextUpdate) {
        ASN1GeneralizedTime from = time(thisUpdate);
        ASN1Encodable[] responses = answers.stream()
                .map(answer -> new SingleResponse(
                        certId(answer.question()), status(answer), from, time(nextUpdate), (Extensions) null))
                .toArray(ASN1Encodable[]::new);
        ResponseData data = new ResponseData(
                new ResponderID(new DEROctetString(hash("SHA-1", keyBits))),
                from,
                new DERSequence(responses),
                nonce == null
                        ? null
                        : new Extensions(
                                new Extension(OCSPObjectIdentifiers.id_pkix_ocsp_nonce, false, nonce.toArray())));
        List<byte[]> parts =
                Der.elements(key.sign(Der.encode(data), key.scheme(null)).toArray());
        parts.add(Der.join(
                EXPLICIT_0, Der.join(Der.SEQUENCE, certificate.parsed().der().toArray())));
        byte[] basic = Der.join(Der.SEQUENCE, parts.toArray(byte[][]::new));
        return Bytes.of(Der.encode(new OCSPResponse(
                new OCSPResponseStatus(OCSPResponseStatus.SUCCESSFUL),
                new ResponseBytes(OCSPObjectIdentifiers.id_pkix_ocsp_basic, new DEROctetString(basic)))));
    }

    private static byte[] entry(Serial serial, Revocation revocation) {
        CRLReason reason = reason(revocation);
        return Der.join(
                Der.SEQUENCE,
                Der.encode(new ASN1Integer(serial.toBigInteger())),
                CertificateWriter.time(revocation.at()),
                reason == null ? new byte[0] : Der.encode(new Extensions(extension(Extension.reasonCode, reason))));
    }

    private static CertStatus status(Answer answer) {
        Revocation revocation = answer.revocation();
        if (revocation != null) {
            return new CertStatus(new RevokedInfo(time(revocation.at()), reason(revocation)));
        }
        return answer.issued() ? new CertStatus() : new CertStatus(UNKNOWN_STATUS, DERNull.INSTANCE);
    }

    /** An unspecified reason is left out (RFC 5280, section 5.3.1). */
    private static @Nullable CRLReason reason(Revocation revocation) {
        return revocation.reason() == RevocationReason.UNSPECIFIED
                ? null
                : CRLReason.lookup(revocation.reason().code());
    }

    private static CertID certId(OcspFormat.Question question) {
        return CertID.getInstance(Der.parse(question.certId().toArray()));
    }

    private static Extension extension(ASN1ObjectIdentifier type, ASN1Encodable value) {
        return new Extension(type, false, Der.encode(value));
    }

    private static ASN1GeneralizedTime time(Instant instant) {
        ASN1Primitive time = Der.parse(CertificateWriter.generalizedTime(instant));
        return ASN1GeneralizedTime.getInstance(time);
    }

    private static byte[] hash(String algorithm, byte[] bytes) {
        try {
            return MessageDigest.getInstance(algorithm).digest(bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime has no " + algorithm, e);
        }
    }
}
