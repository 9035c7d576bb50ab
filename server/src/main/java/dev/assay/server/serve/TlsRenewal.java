package dev.assay.server.serve;

import dev.assay.adapters.http.web.Tls;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.ports.in.authority.ServerIdentity;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the server's own certificate fresh. */
final class TlsRenewal {
    private final ServerIdentity identity;
    private final Set<String> hosts;
    private final Tls tls;
    private ServerIdentity.@Nullable Issued present;

    TlsRenewal(ServerIdentity identity, Set<String> hosts, Tls tls) {
        this.identity = identity;
        this.hosts = hosts;
        this.tls = tls;
    }

    /** Gets a certificate if there is none, or if the present one is due. */
    synchronized void renewIfDue() {
        if (present == null || identity.isDue(present)) {
            ServerIdentity.Issued issued = identity.issue(hosts);
            tls.present(PrivateKeys.toJava(issued.privateKey()), issued.chain());
            present = issued;
        }
    }
}
