package dev.assay.adapters.http.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.CertificateTrust;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.courier.ManageCouriers;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A courier in JSON.
 *
 * @param clientSecret present only in the answer that made it
 */
record CourierView(
        UUID uuid,
        String name,
        AuthMethod method,
        Map<String, String> trust,
        List<String> sources,
        List<String> grants,
        boolean enabled,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String clientId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String clientSecret,
        Instant createdAt,
        @Nullable Instant lastSeen) {

    static CourierView of(CourierRecord courier) {
        return of(new ManageCouriers.Registered(courier, null));
    }

    static CourierView of(ManageCouriers.Registered registered) {
        CourierRecord courier = registered.courier();
        Secret secret = registered.secret();
        return new CourierView(
                courier.id(),
                courier.name(),
                courier.trust().method(),
                pins(courier.trust()),
                courier.sources().entries(),
                courier.grants().entries(),
                courier.enabled(),
                courier.trust() instanceof ClientSecretTrust trust ? trust.clientId() : null,
                secret == null ? null : secret.reveal(),
                courier.createdAt().truncatedTo(ChronoUnit.MILLIS),
                courier.lastSeen());
    }

    private static Map<String, String> pins(Trust trust) {
        Map<String, String> pins = new LinkedHashMap<>();
        trust.pins().values().forEach((pin, value) -> pins.put(pin.toString(), value));
        if (trust instanceof CertificateTrust certificate) {
            pins.put("key_fingerprint", certificate.keyFingerprint());
        }
        return pins;
    }
}
