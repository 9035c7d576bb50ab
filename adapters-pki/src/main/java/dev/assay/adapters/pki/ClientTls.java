package dev.assay.adapters.pki;

import dev.assay.domain.text.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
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
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Builds the client's side of TLS from DER certificates and keys. It consults no CRL. */
public final class ClientTls {
    private ClientTls() {}

    /** Without trust managers the runtime's roots are trusted; without key managers no certificate is shown. */
    public static SSLContext context(TrustManager @Nullable [] trust, KeyManager @Nullable [] keys)
            throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys, trust, null);
        return context;
    }

    /** Trusts these roots and no others. */
    public static TrustManager[] trusting(List<Bytes> roots) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (Certificate root : certificates(roots)) {
            store.setCertificateEntry("root-" + store.size(), root);
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        return trust.getTrustManagers();
    }

    /** Shows this chain to a server that asks for one. */
    public static KeyManager[] showing(Bytes privateKey, List<Bytes> chain)
            throws GeneralSecurityException, IOException {
        // The store exists only in memory.
        char[] password = "unused".toCharArray();
        KeyStore store = emptyStore();
        store.setKeyEntry("client", PrivateKeys.toJava(privateKey), password, certificates(chain));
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
