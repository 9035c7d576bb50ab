package dev.assay.courier.renewal;

import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.config.OutputSettings;
import dev.assay.courier.state.CertificateFiles;
import dev.assay.courier.state.Receipt;
import dev.assay.domain.request.San;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The environment variables that tell a hook about its certificate. */
final class HookFacts {
    private HookFacts() {}

    static Map<String, String> of(CertificateSettings settings, Receipt receipt) {
        Map<String, String> facts = common(settings);
        facts.put("COURIER_SERIAL", receipt.serial().hex());
        facts.put("COURIER_NOT_BEFORE", receipt.validity().notBefore().toString());
        facts.put("COURIER_NOT_AFTER", receipt.validity().notAfter().toString());
        return facts;
    }

    static Map<String, String> ofFailure(CertificateSettings settings, String error) {
        Map<String, String> facts = common(settings);
        facts.put("COURIER_ERROR", error);
        return facts;
    }

    private static Map<String, String> common(CertificateSettings settings) {
        Path directory = settings.output().directory();
        OutputSettings.Pkcs12 store = settings.output().pkcs12();
        return new HashMap<>(Map.of(
                "COURIER_NAME", settings.name(),
                "COURIER_COMMON_NAME",
                        Objects.toString(settings.wanted().subject().commonName(), ""),
                "COURIER_SANS",
                        settings.wanted().sans().stream().map(San::value).collect(Collectors.joining(" ")),
                "COURIER_DIRECTORY", directory.toString(),
                "COURIER_KEY_FILE", directory.resolve(CertificateFiles.KEY).toString(),
                "COURIER_CERT_FILE",
                        directory.resolve(CertificateFiles.CERTIFICATE).toString(),
                "COURIER_CHAIN_FILE", directory.resolve(CertificateFiles.CHAIN).toString(),
                "COURIER_FULLCHAIN_FILE",
                        directory.resolve(CertificateFiles.FULL_CHAIN).toString(),
                "COURIER_PKCS12_FILE",
                        store == null ? "" : directory.resolve(store.file()).toString()));
    }
}
