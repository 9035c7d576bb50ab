package dev.assay.courier.state;

import dev.assay.courier.config.OutputSettings;
import dev.assay.courier.install.OutputFile;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.Validity;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * What was installed. It switches with the files, and lets a run that has nothing to do parse no certificate.
 *
 * @param id differs for each install, so that {@code on_success} runs for each
 * @param orderKey the idempotency key of the order
 * @param wanted the fingerprint of the settings that the certificate was ordered with
 * @param output the fingerprint of the settings that the files were written with
 */
public record Receipt(
        String id,
        String orderKey,
        Serial serial,
        Validity validity,
        String wanted,
        String output,
        String keyHash,
        String pem,
        String chainPem) {
    private static final String FILE = ".receipt.json";

    static Optional<Receipt> read(Path directory) {
        return StateFile.read(
                directory.resolve(FILE),
                json -> new Receipt(
                        json.get("id").text(),
                        json.get("order_key").text(),
                        Serial.parse(json.get("serial").text()),
                        new Validity(
                                Instant.parse(json.get("not_before").text()),
                                Instant.parse(json.get("not_after").text())),
                        json.get("wanted").text(),
                        json.get("output").text(),
                        json.get("key_hash").text(),
                        json.get("pem").text(),
                        json.get("chain_pem").text()));
    }

    /** The receipt for writing this certificate's files again. */
    public Receipt rewritten(OutputSettings settings) {
        String newId = UUID.randomUUID().toString();
        return new Receipt(
                newId, orderKey, serial, validity, wanted, settings.fingerprint(newId), keyHash, pem, chainPem);
    }

    OutputFile file() {
        return StateFile.of(
                FILE,
                Map.of(
                        "id",
                        id,
                        "order_key",
                        orderKey,
                        "serial",
                        serial.hex(),
                        "not_before",
                        validity.notBefore().toString(),
                        "not_after",
                        validity.notAfter().toString(),
                        "wanted",
                        wanted,
                        "output",
                        output,
                        "key_hash",
                        keyHash,
                        "pem",
                        pem,
                        "chain_pem",
                        chainPem));
    }
}
