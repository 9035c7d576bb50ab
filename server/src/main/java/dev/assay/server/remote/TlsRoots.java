package dev.assay.server.remote;

import dev.assay.adapters.pki.ClientTls;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.PkiFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import javax.net.ssl.SSLContext;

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
            return ClientTls.context(
                    ClientTls.trusting(
                            roots.stream().map(ParsedCertificate::der).toList()),
                    null);
        } catch (GeneralSecurityException | IOException e) {
            throw new InvalidInputException("these certificates cannot serve as roots for TLS", e);
        }
    }
}
