package dev.assay.server.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.pki.Pkcs12;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import dev.assay.server.cli.PkiFiles;
import dev.assay.server.remote.ApiClient;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a CA's key and certificates, in whatever form they were saved, into the body of a request. */
final class CaFiles {

    private static final String PASSPHRASE = "ASSAY_KEY_PASSPHRASE";

    private CaFiles() {}

    static ObjectNode read(List<Path> certificates, Path key) {
        Bytes pkcs8 = read(key, PrivateKeys::read);
        List<Bytes> chain = certificates.stream()
                .flatMap(file -> read(file, (saved, passphrase) -> new SavedPki().readCertificates(saved)).stream())
                .map(ParsedCertificate::der)
                .toList();
        return ApiClient.object()
                .put("certificates", Pem.certificates(chain))
                .put("private_key", Pem.encode("PRIVATE KEY", pkcs8.toArray()));
    }

    private static <T> T read(Path file, BiFunction<byte[], @Nullable Secret, T> reader) {
        String given = System.getenv(PASSPHRASE);
        Secret passphrase = given == null ? null : new Secret(given);
        try {
            return PkiFiles.read(file, saved -> reader.apply(Pkcs12.unpack(saved, passphrase), passphrase));
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.endsWith(PrivateKeys.NO_PASSPHRASE)
                    ? new InvalidInputException(message + " in " + PASSPHRASE, e)
                    : e;
        }
    }
}
