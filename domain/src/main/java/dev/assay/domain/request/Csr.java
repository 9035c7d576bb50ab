package dev.assay.domain.request;

import dev.assay.domain.key.SubjectKey;
import java.util.List;

/**
 * What a requester sent: a certificate signing request, read once, with nothing folded, filled in or judged.
 *
 * @param digest the digest of its signature; Ed25519 counts as SHA-512
 * @param signatureValid whether the key signed it
 */
public record Csr(
        Subject subject,
        List<San> sans,
        SubjectKey key,
        Usages usages,
        Digest digest,
        boolean signatureValid,
        Extras extras) {

    public Csr {
        sans = List.copyOf(sans);
    }

    /**
     * What the request holds that no certificate from Assay will.
     *
     * @param unsupportedNames SANs of other kinds, described ({@code otherName 1.3.6.1.4.1.311.20.2.3}); they deny
     * @param unsupportedPurposes other extended key usages, by name or OID; they deny
     * @param dropped other attributes and extensions, as fields ({@code subject.emailAddress},
     *     {@code extension.2.5.29.32}); they are left out and reported
     */
    public record Extras(List<String> unsupportedNames, List<String> unsupportedPurposes, List<String> dropped) {
        public static final Extras NONE = new Extras(List.of(), List.of(), List.of());

        public Extras {
            unsupportedNames = List.copyOf(unsupportedNames);
            unsupportedPurposes = List.copyOf(unsupportedPurposes);
            dropped = List.copyOf(dropped);
        }
    }
}
