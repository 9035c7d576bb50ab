package dev.assay.adapters.pki;

import dev.assay.domain.request.Digest;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Bytes;
import java.util.List;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.BERTags;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.jspecify.annotations.Nullable;

/** Writes certification requests (RFC 2986). */
public final class CsrWriter {
    private CsrWriter() {}

    /**
     * The DER request, signed with the key.
     *
     * @param digest the weakest digest to sign with; never below SHA-256, or below the curve's own
     * @throws InvalidInputException when a name or a subject value cannot stand in a certificate
     */
    public static Bytes write(Subject subject, List<San> sans, Usages usages, Bytes pkcs8, @Nullable Digest digest) {
        SigningKey key = new SigningKey(pkcs8);
        Profile profile = Profile.ofCsr(subject, sans, usages);
        byte[] attributes = profile.isEmpty()
                ? new byte[0]
                : Der.join(
                        Der.SEQUENCE,
                        Der.encode(PKCSObjectIdentifiers.pkcs_9_at_extensionRequest),
                        Der.join(BERTags.SET | BERTags.CONSTRUCTED, profile.encode()));
        byte[] body = Der.join(
                Der.SEQUENCE,
                Der.encode(new ASN1Integer(0)),
                Subjects.encode(subject),
                key.publicKey().encoded().toArray(),
                Der.join(BERTags.CONTEXT_SPECIFIC | BERTags.CONSTRUCTED, attributes));
        return key.sign(body, key.scheme(digest));
    }
}
