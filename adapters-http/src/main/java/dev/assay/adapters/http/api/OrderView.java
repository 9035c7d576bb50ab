package dev.assay.adapters.http.api;

import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.order.KeySource;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.OrderStatus;
import dev.assay.domain.policy.Action;
import dev.assay.domain.request.San;
import dev.assay.ports.in.certificate.ChainedCertificate;
import dev.assay.ports.in.order.OrderResult;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An order in JSON. */
record OrderView(
        UUID id,
        OrderStatus status,
        Instant createdAt,
        PartyView requestedBy,
        @Nullable BridgeRef bridge,
        KeySource keySource,
        Action action,
        List<String> names,
        Decision decision,
        @Nullable CertificateView certificate,
        @Nullable String error,
        @Nullable String encryptedKey) {

    static OrderView of(OrderResult result) {
        return of(result, null);
    }

    static OrderView of(OrderResult result, @Nullable String encryptedKey) {
        Order order = result.order();
        ChainedCertificate certificate = result.certificate();
        return new OrderView(
                order.id(),
                order.status(),
                order.createdAt().truncatedTo(ChronoUnit.MILLIS),
                PartyView.of(order.requestedBy()),
                order.submission().bridge(),
                order.submission().keySource(),
                order.ruling().action(),
                order.ruling().names().stream().map(San::value).toList(),
                order.decision(),
                certificate == null ? null : CertificateView.of(certificate),
                order.error(),
                encryptedKey);
    }
}
