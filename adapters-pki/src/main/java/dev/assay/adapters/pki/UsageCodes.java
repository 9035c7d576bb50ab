package dev.assay.adapters.pki;

import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import java.util.Map;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.jspecify.annotations.Nullable;

/** How RFC 5280 numbers the key usages and extended key usages. */
final class UsageCodes {
    private static final Map<String, String> OTHER_PURPOSES = Map.of(
            "2.5.29.37.0", "anyExtendedKeyUsage",
            "1.3.6.1.5.5.7.3.9", "OCSPSigning",
            "1.3.6.1.5.5.7.3.17", "ipsecIKE",
            "1.3.6.1.4.1.311.20.2.2", "smartcardLogon");

    private UsageCodes() {}

    static int bit(KeyUsage usage) {
        return switch (usage) {
            case DIGITAL_SIGNATURE -> 0x80;
            case NON_REPUDIATION -> 0x40;
            case KEY_ENCIPHERMENT -> 0x20;
            case DATA_ENCIPHERMENT -> 0x10;
            case KEY_AGREEMENT -> 0x08;
            case KEY_CERT_SIGN -> 0x04;
            case CRL_SIGN -> 0x02;
        };
    }

    static KeyPurposeId purpose(ExtendedKeyUsage usage) {
        return switch (usage) {
            case SERVER_AUTH -> KeyPurposeId.id_kp_serverAuth;
            case CLIENT_AUTH -> KeyPurposeId.id_kp_clientAuth;
            case CODE_SIGNING -> KeyPurposeId.id_kp_codeSigning;
            case EMAIL_PROTECTION -> KeyPurposeId.id_kp_emailProtection;
            case TIME_STAMPING -> KeyPurposeId.id_kp_timeStamping;
        };
    }

    static @Nullable ExtendedKeyUsage usageOf(ASN1ObjectIdentifier purpose) {
        for (ExtendedKeyUsage usage : ExtendedKeyUsage.values()) {
            if (purpose(usage).toOID().equals(purpose)) {
                return usage;
            }
        }
        return null;
    }

    /** The name of a purpose that Assay does not certify, or else its OID. */
    static String nameOf(ASN1ObjectIdentifier purpose) {
        return OTHER_PURPOSES.getOrDefault(purpose.getId(), purpose.getId());
    }
}
