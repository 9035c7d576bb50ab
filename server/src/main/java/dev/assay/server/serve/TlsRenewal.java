package dev.assay.server.serve;

import dev.assay.adapters.http.web.Tls;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.ports.in.authority.ServerIdentity;
import java.time.Clock;
import java.time.Instant;
import java.util.Set;

/** Keeps the server's own certificate fresh. */
final class TlsRenewal {
    private final ServerIdentity identity;
    private final Set<String> hosts;
    private final Tls tls;
    private final Clock clock;
    private Instant renewAt = Instant.MIN;

    TlsRenewal(ServerIdentity identity, Set<String> hosts, Tls tls, Clock clock) {
        this.identity = identity;
        this.hosts = hosts;
        this.tls = tls;
        this.clock = clock;
    }

    /** Gets a certificate if there is none, or if the present one is due. */
    synchronized void renewIfDue() {
        if (!clock.instant().isBefore(renewAt)) {
            ServerIdentity.Issued issued = identity.issue(hosts);
            tls.present(PrivateKeys.toJava(issued.privateKey()), issued.chain());
            renewAt = issued.renewAt();
        }
    }
}
