package dev.assay.courier.api;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.domain.text.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;

/** Puts a {@link ClientIdentity} in the form that TLS takes. */
final class ClientKeys {
    private ClientKeys() {}

    static KeyManager[] of(ClientIdentity identity) throws GeneralSecurityException, IOException {
        List<Certificate> chain = new ArrayList<>();
        for (Bytes der : identity.chain()) {
            chain.add(CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(der.toArray())));
        }
        // The store exists only in memory.
        char[] password = "unused".toCharArray();
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setKeyEntry("client", PrivateKeys.toJava(identity.key()), password, chain.toArray(Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password);
        return keys.getKeyManagers();
    }
}
