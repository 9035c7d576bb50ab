package dev.assay.ports.out.peer;

import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.text.Bytes;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Another CA that signs for Assay. Every failure is a {@link PeerException}. */
public interface UpstreamCa {
    String id();

    String name();

    URI directory();

    /** Opens an order for the DNS names, and returns its URL. */
    String open(List<String> names);

    /**
     * Takes an order from wherever it stands to its certificate, which comes first, and that one's issuers.
     *
     * @param resumed whether an earlier attempt may have left challenge records behind
     */
    List<Bytes> complete(String orderUrl, Bytes csr, boolean resumed, Waiter waiter);

    /** The certificate that the CA has issued for an order, unparsed. While it is still signing, that is a temporary failure. */
    Optional<Bytes> issued(String orderUrl);

    /** Does nothing when the certificate is revoked already. */
    void revoke(Bytes certificate, RevocationReason reason);
}
