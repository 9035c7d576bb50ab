package dev.assay.courier.api;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.domain.text.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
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
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(roots.isEmpty() ? null : storeOf(roots));
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(identity == null ? null : keysOf(identity), trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new CourierException("cannot set up TLS: " + e.getMessage(), e);
        }
    }

    private static KeyStore storeOf(List<Bytes> roots) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (Certificate root : certificates(roots)) {
            store.setCertificateEntry("root-" + store.size(), root);
        }
        return store;
    }

    private static KeyManager[] keysOf(ClientIdentity identity) throws GeneralSecurityException, IOException {
        // The store exists only in memory.
        char[] password = "unused".toCharArray();
        KeyStore store = emptyStore();
        store.setKeyEntry("client", PrivateKeys.toJava(identity.key()), password, certificates(identity.chain()));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password);
        return keys.getKeyManagers();
    }

    /** Not PKCS#12, which would spend time deriving a key from the password. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static Certificate[] certificates(List<Bytes> encoded) throws CertificateException {
        CertificateFactory x509 = CertificateFactory.getInstance("X.509");
        List<Certificate> certificates = new ArrayList<>();
        for (Bytes der : encoded) {
            certificates.add(x509.generateCertificate(new ByteArrayInputStream(der.toArray())));
        }
        return certificates.toArray(Certificate[]::new);
    }
}
