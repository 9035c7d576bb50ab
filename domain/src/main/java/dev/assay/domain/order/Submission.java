package dev.assay.domain.order;

import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.OrderOptions;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a requester asks for in one order.
 *
 * @param renews the certificate that the requester means to replace; a note only, since the server decides what is a
 *     renewal
 */
public record Submission(
        Csr csr,
        OrderOptions options,
        KeySource keySource,
        @Nullable Serial renews) {

    public static Submission of(Csr csr, OrderOptions options) {
        return new Submission(csr, options, KeySource.CSR, null);
    }
}
