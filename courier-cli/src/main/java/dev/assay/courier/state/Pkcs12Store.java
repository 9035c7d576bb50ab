package dev.assay.courier.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.courier.config.OutputSettings;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Secret;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;

/** Writes a key and its chain as PKCS#12, with the JDK's defaults: AES-256 and PBKDF2 with SHA-256. */
final class Pkcs12Store {
    private Pkcs12Store() {}

    static Bytes of(OutputSettings.Pkcs12 settings, Secret keyPem, String fullChainPem) {
        char[] password = settings.password().reveal().toCharArray();
        try {
            Certificate[] chain = CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(fullChainPem.getBytes(UTF_8)))
                    .toArray(Certificate[]::new);
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry(
                    settings.alias(),
                    PrivateKeys.toJava(PrivateKeys.read(keyPem.reveal().getBytes(UTF_8))),
                    password,
                    chain);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            store.store(out, password);
            return Bytes.of(out.toByteArray());
        } catch (GeneralSecurityException | IOException e) {
            throw new CourierException("cannot make " + settings.file() + ": " + e.getMessage(), e);
        }
    }
}
