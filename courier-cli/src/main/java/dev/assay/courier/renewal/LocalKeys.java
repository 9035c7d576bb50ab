package dev.assay.courier.renewal;

import dev.assay.adapters.pki.CsrWriter;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.config.Wanted;
import dev.assay.courier.host.Report;
import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.install.OutputFile;
import dev.assay.courier.state.CertificateFiles;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Chooses or makes the key for the next order, and its CSR. */
public final class LocalKeys {
    private static final String NEXT_KEY = "next-key.pem";
    private static final String REQUEST = "request.csr";

    private final CertificateSettings settings;
    private final Path directory;

    public LocalKeys(CertificateSettings settings) {
        this.settings = settings;
        directory = settings.output().directory();
    }

    /** Writes a key and a CSR for the next order, leaving a key in use alone, and returns their paths. */
    public List<Path> prepare(OutputDirectory output) {
        if (settings.wanted().platformKey()) {
            throw new InvalidInputException("generate_keys_locally is false, so the server makes the key");
        }
        boolean empty = Files.notExists(directory.resolve(CertificateFiles.KEY))
                && Files.notExists(directory.resolve(CertificateFiles.CERTIFICATE));
        String name =
                empty || (isUnused() && usable(CertificateFiles.KEY).isPresent()) ? CertificateFiles.KEY : NEXT_KEY;
        Optional<Bytes> existing = stored(name);
        Bytes key = existing.orElseGet(this::generate);
        if (existing.isEmpty()) {
            output.write(OutputFile.text(
                    name, pem(key).reveal(), true, settings.output().access()));
        }
        output.write(
                OutputFile.text(REQUEST, csrPem(key), false, settings.output().access()));
        return List.of(directory.resolve(name), directory.resolve(REQUEST));
    }

    /** A prepared key; or else the installed one, if it is to be kept; or else a new one. */
    Bytes forOrder(boolean revoked, Report report) {
        boolean keep = !revoked && (settings.reuseKey() || isUnused());
        for (String name : keep ? List.of(NEXT_KEY, CertificateFiles.KEY) : List.of(NEXT_KEY)) {
            try {
                Optional<Bytes> key = stored(name);
                if (key.isPresent()) {
                    return key.get();
                }
            } catch (InvalidInputException unusable) {
                report.warning(settings.name() + ": a key was passed over: " + unusable.getMessage());
            }
        }
        return generate();
    }

    /** Removes what {@link #prepare} wrote, once that key has its certificate. */
    void clearPrepared(OutputDirectory output, Secret installedKeyPem) {
        if (usable(NEXT_KEY)
                .map(LocalKeys::pem)
                .filter(key -> key.matches(installedKeyPem.hash()))
                .isPresent()) {
            output.delete(NEXT_KEY);
        }
    }

    String csrPem(Bytes key) {
        Wanted wanted = settings.wanted();
        Bytes csr = CsrWriter.write(
                wanted.subject(),
                wanted.sans(),
                wanted.usages(),
                key,
                settings.options().digest());
        return Pem.encode("CERTIFICATE REQUEST", csr.toArray());
    }

    static Secret pem(Bytes key) {
        return new Secret(Pem.encode("PRIVATE KEY", key.toArray()));
    }

    /** Whether key.pem, if it is there, has never had a certificate. */
    private boolean isUnused() {
        return Files.notExists(directory.resolve(CertificateFiles.CERTIFICATE))
                && !Files.isSymbolicLink(directory.resolve(CertificateFiles.KEY))
                && Files.notExists(directory.resolve(CertificateFiles.FULL_CHAIN));
    }

    private Bytes generate() {
        return new KeyPairs().generate(settings.wanted().keyAlgorithm()).privateKey();
    }

    private Optional<Bytes> usable(String name) {
        try {
            return stored(name);
        } catch (InvalidInputException unusable) {
            return Optional.empty();
        }
    }

    /** Empty when there is no such file; one that cannot serve is an {@link InvalidInputException}. */
    private Optional<Bytes> stored(String name) {
        Path file = directory.resolve(name);
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        byte[] saved = TextFile.bytes(file, SavedPki.MAX_FILE_BYTES);
        try {
            Bytes key = PrivateKeys.read(saved);
            String kind = PrivateKeys.publicKeyOf(key).kind();
            KeyAlgorithm wanted = settings.wanted().keyAlgorithm();
            if (!kind.equals(wanted.toString())) {
                throw new InvalidInputException("it is " + kind + ", but key_algorithm is " + wanted);
            }
            return Optional.of(key);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }
}
