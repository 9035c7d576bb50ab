package dev.assay.courier.api;

import dev.assay.adapters.pki.ClientTls;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.domain.text.Bytes;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Sets up the courier's side of TLS: whom it trusts, and what it shows. */
final class Tls {
    private Tls() {}

    /** With no roots, the system's are trusted. */
    static SSLContext context(URI peer, List<Bytes> configured, @Nullable ClientIdentity identity, Host host) {
        List<Bytes> roots = configured.isEmpty() && peer.getScheme().equals("https")
                ? SystemRoots.of(Path.of(System.getProperty("java.home")), host.environment())
                : configured;
        try {
            if (roots.isEmpty() && identity == null) {
                return SSLContext.getDefault();
            }
            return ClientTls.context(
                    roots.isEmpty() ? null : ClientTls.trusting(roots),
                    identity == null ? null : ClientTls.showing(identity.key(), identity.chain()));
        } catch (GeneralSecurityException | IOException e) {
            throw new CourierException("cannot set up TLS: " + e.getMessage(), e);
        }
    }
}
