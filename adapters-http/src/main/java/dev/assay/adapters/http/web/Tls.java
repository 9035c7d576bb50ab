package dev.assay.adapters.http.web;

import dev.assay.domain.text.Bytes;
import java.io.ByteArrayInputStream;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** The server's TLS identity, which can be replaced while it serves. */
public final class Tls {
    private static final String STORE_PASSWORD = "held in memory only";

    private final SslContextFactory.Server factory = new SslContextFactory.Server();

    public Tls() {
        factory.setKeyStorePassword(STORE_PASSWORD);
        factory.setIncludeProtocols("TLSv1.3", "TLSv1.2");
        factory.setRenegotiationAllowed(false);
    }

    /** New connections get this key and chain; open ones are left alone. */
    public void present(PrivateKey key, List<Bytes> chain) {
        try {
            CertificateFactory x509 = CertificateFactory.getInstance("X.509");
            X509Certificate[] certificates = new X509Certificate[chain.size()];
            for (int i = 0; i < certificates.length; i++) {
                certificates[i] = (X509Certificate) x509.generateCertificate(
                        new ByteArrayInputStream(chain.get(i).toArray()));
            }
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("server", key, STORE_PASSWORD.toCharArray(), certificates);
            if (factory.isStarted()) {
                factory.reload(running -> running.setKeyStore(store));
            } else {
                factory.setKeyStore(store);
            }
        } catch (Exception e) {
            throw new IllegalStateException("cannot use the server's TLS certificate: " + e.getMessage(), e);
        }
    }

    SslContextFactory.Server factory() {
        return factory;
    }
}
