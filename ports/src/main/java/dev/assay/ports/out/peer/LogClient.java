package dev.assay.ports.out.peer;

import dev.assay.domain.certificate.SignedTimestamp;
import dev.assay.domain.certificate.TransparencyLog;
import dev.assay.domain.text.Bytes;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Submits to CT logs. */
public interface LogClient {
    /**
     * Submits a precertificate, followed by its issuers. The result comes within a bounded time, and is not verified;
     * a failure is a {@link PeerException}.
     */
    CompletableFuture<SignedTimestamp> submit(TransparencyLog log, List<Bytes> chain);
}
