package dev.assay.domain.request;

import dev.assay.domain.key.SubjectKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one request that rules judge and the signer signs: folded, de-duplicated, and with every default filled in.
 *
 * @param nameConstraints present only on a CA certificate, which also gets path length 0; null there means that the
 *     requester is granted every name
 * @param digest the order's digest, or else the CSR's; the signer uses this or a stronger one, never below SHA-256
 */
public record CertificateRequest(
        Subject subject,
        List<San> sans,
        SubjectKey key,
        Usages usages,
        @Nullable NameConstraints nameConstraints,
        Validity validity,
        Issuer issuer,
        Digest digest,
        boolean certificateTransparency) {

    public CertificateRequest {
        sans = List.copyOf(sans);
    }

    public int validityDays() {
        return validity.days();
    }
}
