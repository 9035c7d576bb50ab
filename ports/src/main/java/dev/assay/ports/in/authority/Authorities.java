package dev.assay.ports.in.authority;

import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.out.pki.CaFactory;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuthorityStore;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.RevokedKeyStore;
import java.util.List;
import java.util.Map;

/** The stored CAs, ready to sign, and swapped whole when they change. */
public final class Authorities {
    private final Revised<Keyring> current;

    public Authorities(
            AuthorityStore store,
            RevokedKeyStore revoked,
            PkiReader reader,
            CaFactory factory,
            Sealer sealer,
            RevocationUrls urls,
            Upstreams upstreams,
            Revisions revisions) {
        // Keys are read last, so every key that a CA or a revocation names is there.
        this.current = new Revised<>(revisions, Revisions.Topic.AUTHORITIES, revision -> {
            List<CertificateAuthority> authorities = store.authorities();
            Map<String, Revocation> revocations = revoked.all();
            List<IssuerKey> keys = store.keys();
            return new Keyring(
                    authorities, keys, new Hierarchy(keys, revocations, reader), factory, sealer, urls, upstreams);
        });
    }

    public Keyring current() {
        return current.get();
    }
}
