package dev.assay.courier.state;

import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.install.OutputFile;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.text.Secret;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order, stored with its key before it is sent, so that any later run can ask for the same answer.
 *
 * @param key the idempotency key
 * @param settings the fingerprint of what was asked, and of whom
 * @param keyPem the key of the CSR; for a platform key, the recipient key that will open it
 * @param csrPem empty for a platform key
 * @param orderId empty until the server has answered
 */
public record PendingOrder(
        String key,
        String settings,
        Secret keyPem,
        String csrPem,
        @Nullable Serial renews,
        String orderId) {
    public static final String FILE = OutputDirectory.STATE + "/order.json";

    public static Optional<PendingOrder> read(Path directory) {
        return StateFile.read(
                directory.resolve(FILE),
                json -> new PendingOrder(
                        json.get("key").text(),
                        json.get("settings").text(),
                        new Secret(json.get("key_pem").text()),
                        json.get("csr_pem").text(),
                        json.get("renews").text().isEmpty()
                                ? null
                                : Serial.parse(json.get("renews").text()),
                        json.get("order_id").text()));
    }

    public PendingOrder withOrderId(String id) {
        return new PendingOrder(key, settings, keyPem, csrPem, renews, id);
    }

    public OutputFile file() {
        return StateFile.of(
                FILE,
                Map.of(
                        "key",
                        key,
                        "settings",
                        settings,
                        "key_pem",
                        keyPem.reveal(),
                        "csr_pem",
                        csrPem,
                        "renews",
                        Objects.toString(renews, ""),
                        "order_id",
                        orderId));
    }
}
