package dev.assay.ports.out.pki;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes, imports and opens CAs. */
public interface CaFactory {

    /** A self-signed root. */
    CaMaterial createRoot(Subject subject, KeyAlgorithm algorithm, Validity validity, Serial serial);

    /** An issuing CA under the parent. It may sign the constrained CAs of {@code purpose:ca}, and no deeper. */
    CaMaterial createIssuing(
            CaMaterial parent,
            Subject subject,
            KeyAlgorithm algorithm,
            Validity validity,
            Serial serial,
            @Nullable String crlUrl);

    /**
     * Reads an existing CA as people save it.
     *
     * @param certificates its certificate and those above it up to the root, in any order
     * @throws InvalidInputException when the key does not match, it is no CA, it has expired or the chain is broken
     */
    CaMaterial importCa(byte[] certificates, byte[] privateKey, @Nullable Secret passphrase, Instant now);

    /** Whether the path lengths in a CA's chain, its own certificate first, allow another CA below it. */
    boolean allowsCaBelow(List<Bytes> chain);

    /** What the certificates of a CA's chain allow it to sign; empty when they limit neither names nor purposes. */
    Optional<ChainConstraints> constraintsOf(List<Bytes> chain);

    CertificateSigner open(CaMaterial material);

    StatusSigner openForStatus(CaMaterial material);

    PrecertificateSigner openForLogging(CaMaterial material);
}
