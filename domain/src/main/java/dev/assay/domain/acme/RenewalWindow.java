package dev.assay.domain.acme;

import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.request.Validity;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** When a client should renew (RFC 9773, section 4.2). */
public record RenewalWindow(Instant start, Instant end) {

    /** From when a third of its life is left until a quarter is. For a revoked one, a window that has passed. */
    public static RenewalWindow of(Validity validity, @Nullable Revocation revocation) {
        if (revocation != null) {
            Instant revoked = revocation.at().truncatedTo(ChronoUnit.SECONDS);
            return new RenewalWindow(revoked.minus(2, ChronoUnit.HOURS), revoked.minus(1, ChronoUnit.HOURS));
        }
        long life = validity.length().toSeconds();
        return new RenewalWindow(
                validity.notAfter().minusSeconds(life / 3 + 1),
                validity.notAfter().minusSeconds(life / 4));
    }
}
