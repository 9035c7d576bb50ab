package dev.assay.ports.in.cases;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * A certificate that was issued before the request of a case, whether or not today's policies would allow it.
 *
 * @param daysLeft until it expires; with none it has expired
 */
public record EarlierCertificate(Question.Request request, int daysAgo, int daysLeft, boolean revoked) {

    public Instant issuedAt(Instant now) {
        return now.minus(daysAgo, ChronoUnit.DAYS);
    }

    public Instant notAfter(Instant now) {
        return now.plus(daysLeft, ChronoUnit.DAYS);
    }
}
