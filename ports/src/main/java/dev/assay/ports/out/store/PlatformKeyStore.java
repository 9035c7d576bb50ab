package dev.assay.ports.out.store;

import java.time.Instant;
import java.util.Optional;

/** The keys that the server made, in a form that it cannot open. */
public interface PlatformKeyStore {
    /**
     * One key.
     *
     * @param fingerprint that of its public half
     * @param requester a {@link Party#key()}
     * @param recipient the thumbprint of the key that opens it
     */
    record Wrapped(String fingerprint, String requester, String recipient, String jwe, Instant createdAt) {}

    void add(Wrapped key);

    Optional<Wrapped> find(String fingerprint);

    void deleteOlderThan(Instant time);
}
