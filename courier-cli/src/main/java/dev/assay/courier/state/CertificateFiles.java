package dev.assay.courier.state;

import dev.assay.courier.config.OutputSettings;
import dev.assay.courier.install.OutputFile;
import dev.assay.domain.text.Secret;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of one certificate. */
public final class CertificateFiles {
    public static final String KEY = "key.pem";
    public static final String CERTIFICATE = "cert.pem";
    public static final String CHAIN = "chain.pem";
    public static final String FULL_CHAIN = "fullchain.pem";

    private CertificateFiles() {}

    public static List<OutputFile> of(Receipt receipt, Secret keyPem, OutputSettings output) {
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.text(KEY, keyPem.reveal(), true, output.access()));
        certificates(receipt).forEach((name, pem) -> files.add(OutputFile.text(name, pem, false, output.access())));
        OutputSettings.Pkcs12 store = output.pkcs12();
        if (store != null) {
            files.add(new OutputFile(
                    store.file(),
                    Pkcs12Store.of(store, keyPem, receipt.pem() + receipt.chainPem()),
                    true,
                    output.access()));
        }
        files.add(receipt.file());
        return files;
    }

    public static Optional<Secret> key(Path directory) {
        return StateFile.content(directory.resolve(KEY)).map(Secret::new);
    }

    /** Whether all but the key are as the receipt and the settings say. */
    static boolean areWhole(Receipt receipt, OutputSettings output) {
        OutputSettings.Pkcs12 store = output.pkcs12();
        return receipt.output().equals(output.fingerprint(receipt.id()))
                && (store == null || Files.exists(output.directory().resolve(store.file())))
                && certificates(receipt).entrySet().stream()
                        .allMatch(file -> StateFile.content(output.directory().resolve(file.getKey()))
                                .equals(Optional.of(file.getValue())));
    }

    private static Map<String, String> certificates(Receipt receipt) {
        return Map.of(
                CERTIFICATE, receipt.pem(), CHAIN, receipt.chainPem(), FULL_CHAIN, receipt.pem() + receipt.chainPem());
    }
}
