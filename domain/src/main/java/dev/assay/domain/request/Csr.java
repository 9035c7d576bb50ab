package dev.assay.domain.request;

import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a requester sent: a certificate signing request, read once, with nothing folded, filled in or judged.
 *
 * @param digest the digest of its signature; Ed25519 counts as SHA-512
 * @param signatureValid whether the key signed it
 * @param der the request as it was sent, for an upstream CA; null when there was none or it was not kept. It is no part of equality
 */
public record Csr(
        Subject subject,
        List<San> sans,
        SubjectKey key,
        Usages usages,
        Digest digest,
        boolean signatureValid,
        Extras extras,
        @Nullable Bytes der) {

    public Csr {
        sans = List.copyOf(sans);
    }

    public Csr(
            Subject subject,
            List<San> sans,
            SubjectKey key,
            Usages usages,
            Digest digest,
            boolean signatureValid,
            Extras extras) {
        this(subject, sans, key, usages, digest, signatureValid, extras, null);
    }

    public Csr sentAs(Bytes encoding) {
        return new Csr(subject, sans, key, usages, digest, signatureValid, extras, encoding);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Csr csr && content().equals(csr.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    private List<Object> content() {
        return List.of(subject, sans, key, usages, digest, signatureValid, extras);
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
