package dev.assay.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.request.San;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Pem;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.out.pki.KeyGenerator;
import java.io.IOException;
import java.net.URI;
import java.security.PrivateKey;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.pkcs.PKCS10CertificationRequestBuilder;

/** Writes the request of a case as a real CSR. The product's own writer would refuse the malformed ones. */
final class CaseCsrs {

    /** In the order of their bits (RFC 5280, section 4.2.1.3). */
    static final List<String> KEY_USAGES = List.of(
            "digitalSignature",
            "nonRepudiation",
            "keyEncipherment",
            "dataEncipherment",
            "keyAgreement",
            "keyCertSign",
            "cRLSign");

    static final Map<String, String> PURPOSES = Map.of(
            "serverAuth", "1.3.6.1.5.5.7.3.1",
            "clientAuth", "1.3.6.1.5.5.7.3.2",
            "codeSigning", "1.3.6.1.5.5.7.3.3",
            "emailProtection", "1.3.6.1.5.5.7.3.4",
            "timeStamping", "1.3.6.1.5.5.7.3.8");

    private static final BouncyCastleProvider PROVIDER = new BouncyCastleProvider();

    private CaseCsrs() {}

    static String pem(Question.Request request) {
        try {
            byte[] der = request instanceof Question.SavedCsr saved
                    ? new SavedPki().csrDer(saved.saved().toArray()).toArray()
                    : der((Question.Fields) request);
            return Pem.encode("CERTIFICATE REQUEST", der);
        } catch (IOException | OperatorCreationException e) {
            throw new AssertionError(e);
        }
    }

    static int tagOf(San san) {
        return switch (san.kind()) {
            case EMAIL -> GeneralName.rfc822Name;
            case DNS -> GeneralName.dNSName;
            case URI -> GeneralName.uniformResourceIdentifier;
            case IP -> GeneralName.iPAddress;
        };
    }

    static ASN1ObjectIdentifier oidOf(SubjectField field) {
        return BCStyle.INSTANCE.attrNameToOID(field.abbreviation());
    }

    private static byte[] der(Question.Fields fields) throws IOException, OperatorCreationException {
        X500NameBuilder subject = new X500NameBuilder();
        fields.subject()
                .attributes()
                .forEach(part -> subject.addRDN(oidOf(part.field()), new DERUTF8String(part.value())));
        KeyGenerator.Generated key = Cases.key(fields.key());
        PKCS10CertificationRequestBuilder csr = new PKCS10CertificationRequestBuilder(
                subject.build(),
                SubjectPublicKeyInfo.getInstance(key.publicKey().encoded().toArray()));
        ExtensionsGenerator extensions = extensions(fields.sans(), fields.usages());
        if (!extensions.isEmpty()) {
            csr.addAttribute(PKCSObjectIdentifiers.pkcs_9_at_extensionRequest, extensions.generate());
        }
        String scheme = switch (fields.key()) {
            case EC_P256, EC_P384, EC_P521 -> "SHA256withECDSA";
            case RSA_2048, RSA_3072, RSA_4096 -> "SHA256withRSA";
            case ED25519 -> "Ed25519";
        };
        PrivateKey signer = PrivateKeys.toJava(key.privateKey());
        return csr.build(new JcaContentSignerBuilder(scheme)
                        .setProvider(PROVIDER)
                        .build(signer))
                .getEncoded();
    }

    private static ExtensionsGenerator extensions(List<San> sans, Usages usages) throws IOException {
        ExtensionsGenerator extensions = new ExtensionsGenerator();
        if (!sans.isEmpty()) {
            extensions.addExtension(
                    Extension.subjectAlternativeName,
                    false,
                    sequence(sans.stream().map(CaseCsrs::name)));
        }
        int bits = usages.key().stream()
                .mapToInt(usage -> 0x80 >> KEY_USAGES.indexOf(usage.toString()))
                .sum();
        if (bits != 0) {
            extensions.addExtension(Extension.keyUsage, true, new DERBitString(bits));
        }
        if (!usages.extended().isEmpty()) {
            extensions.addExtension(
                    Extension.extendedKeyUsage,
                    false,
                    sequence(usages.extended().stream()
                            .map(usage -> new ASN1ObjectIdentifier(PURPOSES.get(usage.toString())))));
        }
        if (usages.ca()) {
            extensions.addExtension(Extension.basicConstraints, true, new BasicConstraints(true));
        }
        return extensions;
    }

    static ASN1Encodable name(San san) {
        byte[] value = san.kind() == San.Kind.IP
                ? IpAddress.parse(san.value()).bytes()
                : san.value().getBytes(UTF_8);
        return new DERTaggedObject(false, tagOf(san), new DEROctetString(value));
    }

    static DERSequence sequence(Stream<ASN1Encodable> elements) {
        return new DERSequence(elements.toArray(ASN1Encodable[]::new));
    }
}
