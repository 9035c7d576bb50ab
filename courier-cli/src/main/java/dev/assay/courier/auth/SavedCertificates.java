package dev.assay.courier.auth;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.text.Bytes;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Reads the certificates that a setting gives. Parsing waits until they are wanted, which an idle run never does. */
public final class SavedCertificates {
    private SavedCertificates() {}

    /** The file is read at once, so that its absence shows long before a renewal. */
    public static Supplier<List<Bytes>> in(YamlNode file) {
        return parsed(file, bytes(file));
    }

    public static Supplier<List<Bytes>> parsed(YamlNode setting, byte[] saved) {
        return () -> setting.within(() -> new SavedPki()
                .readCertificates(saved).stream().map(ParsedCertificate::der).toList());
    }

    static byte[] bytes(YamlNode file) {
        Path path = file.filePath();
        return file.within(() -> TextFile.bytes(path, SavedPki.MAX_FILE_BYTES));
    }
}
