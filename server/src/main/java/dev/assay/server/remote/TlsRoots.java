package dev.assay.server.remote;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.PkiFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateFactory;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Whom a TLS client trusts. */
public final class TlsRoots {
    private TlsRoots() {}

    public static SSLContext system() {
        try {
            return SSLContext.getDefault();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("cannot set up TLS: " + e.getMessage(), e);
        }
    }

    /** Only the certificates in that file. */
    public static SSLContext in(Path file) {
        return only(PkiFiles.read(file, new SavedPki()::readCertificates));
    }

    public static SSLContext only(List<ParsedCertificate> roots) {
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            CertificateFactory x509 = CertificateFactory.getInstance("X.509");
            for (ParsedCertificate root : roots) {
                store.setCertificateEntry(
                        "root-" + store.size(),
                        x509.generateCertificate(
                                new ByteArrayInputStream(root.der().toArray())));
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new InvalidInputException("these certificates cannot serve as roots for TLS", e);
        }
    }
}
