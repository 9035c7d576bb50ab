package dev.assay.courier.api;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The roots for a peer that the configuration names none for. A runtime that comes with the courier has no roots of its
 * own, which nothing would keep current, so the host's bundle is read in their place.
 */
final class SystemRoots {
    /** Where Debian, Red Hat, SUSE and Arch keep it. */
    private static final List<String> BUNDLES = List.of(
            "/etc/ssl/certs/ca-certificates.crt",
            "/etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem",
            "/etc/ssl/ca-bundle.pem",
            "/etc/ssl/cert.pem");

    private SystemRoots() {}

    /** Empty when the runtime's are to be used. */
    static List<Bytes> of(Path javaHome, Map<String, String> environment) {
        if (Files.exists(javaHome.resolve("lib/security/cacerts"))
                || System.getProperty("javax.net.ssl.trustStore") != null) {
            return List.of();
        }
        return read(Optional.ofNullable(environment.get("SSL_CERT_FILE"))
                .filter(named -> !named.isBlank())
                .map(Path::of)
                .or(() -> BUNDLES.stream().map(Path::of).filter(Files::exists).findFirst())
                .orElseThrow(() -> new CourierException(
                        "this host has no trusted roots; install ca-certificates, or name a root with ca_file")));
    }

    private static List<Bytes> read(Path bundle) {
        byte[] saved = TextFile.bytes(bundle, SavedPki.MAX_FILE_BYTES);
        try {
            return new SavedPki()
                    .readCertificates(saved).stream()
                            .map(ParsedCertificate::der)
                            .toList();
        } catch (InvalidInputException e) {
            throw e.at(bundle.toString());
        }
    }
}
