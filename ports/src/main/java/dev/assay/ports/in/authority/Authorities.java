package dev.assay.ports.in.authority;

import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.out.pki.CaFactory;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuthorityStore;
import dev.assay.ports.out.store.Revisions;

/** The stored CAs, ready to sign, and swapped whole when they change. */
public final class Authorities {
    private final Revised<Keyring> current;

    public Authorities(
            AuthorityStore store,
            CaFactory factory,
            Sealer sealer,
            RevocationUrls urls,
            Upstreams upstreams,
            Revisions revisions) {
        // CAs are read before keys, so the key of every CA that is seen is there.
        this.current = new Revised<>(
                revisions,
                Revisions.Topic.AUTHORITIES,
                revision -> new Keyring(store.authorities(), store.keys(), factory, sealer, urls, upstreams));
    }

    public Keyring current() {
        return current.get();
    }
}
