package dev.assay.ports.in.authority;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.UpstreamStore;
import java.net.URI;

/** The keys of Assay's accounts with upstream CAs. Each is on disk before it is registered. */
public final class UpstreamAccounts {
    private final UpstreamStore store;
    private final KeyGenerator keys;
    private final Sealer sealer;

    /** A SubjectPublicKeyInfo and its PKCS#8 private key. */
    public record Keys(Bytes publicKey, Bytes privateKey) {}

    public UpstreamAccounts(UpstreamStore store, KeyGenerator keys, Sealer sealer) {
        this.store = store;
        this.keys = keys;
        this.sealer = sealer;
    }

    public Keys keysFor(String caId, URI directory) {
        String context = "upstream-account:" + caId + ":" + directory;
        KeyGenerator.Generated spare = keys.generate(KeyAlgorithm.EC_P256);
        UpstreamStore.AccountKey stored = store.accountKey(
                caId,
                directory,
                new UpstreamStore.AccountKey(spare.publicKey().encoded(), sealer.seal(spare.privateKey(), context)));
        return new Keys(stored.publicKey(), sealer.open(stored.sealedKey(), context));
    }
}
