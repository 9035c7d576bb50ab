package dev.assay.domain.order;

import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.OrderOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a requester asks for in one order. Two submissions are equal when they ask for the same, whichever
 * way they came, so that a repeat may take another path.
 *
 * @param renews the certificate that the requester means to replace; a note only, since the server decides what is a
 *     renewal
 * @param bridge the Bridge that vouched for the connection on which it came
 */
public record Submission(
        Csr csr,
        OrderOptions options,
        KeySource keySource,
        @Nullable Serial renews,
        @Nullable BridgeRef bridge) {

    public Submission(Csr csr, OrderOptions options, KeySource keySource, @Nullable Serial renews) {
        this(csr, options, keySource, renews, null);
    }

    public static Submission of(Csr csr, OrderOptions options) {
        return new Submission(csr, options, KeySource.CSR, null);
    }

    public Submission through(@Nullable BridgeRef path) {
        return new Submission(csr, options, keySource, renews, path);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Submission that
                && csr.equals(that.csr)
                && options.equals(that.options)
                && keySource == that.keySource
                && Objects.equals(renews, that.renews);
    }

    @Override
    public int hashCode() {
        return Objects.hash(csr, options, keySource, renews);
    }
}
