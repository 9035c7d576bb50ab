package dev.assay.domain.request;

import java.time.Duration;
import java.time.Instant;

/** A certificate's validity period. Both ends are included (RFC 5280, section 4.1.2.5). */
public record Validity(Instant notBefore, Instant notAfter) {
    private static final long DAY_SECONDS = 86_400;

    /** Allows for clients whose clocks are a little behind. */
    private static final long BACKDATE_SECONDS = 60;

    /** Exactly that many days, starting a minute before now. */
    public static Validity ofDays(Instant now, int days) {
        long start = now.getEpochSecond() - BACKDATE_SECONDS;
        return new Validity(Instant.ofEpochSecond(start), Instant.ofEpochSecond(start + days * DAY_SECONDS - 1));
    }

    public Duration length() {
        return Duration.ofSeconds(notAfter.getEpochSecond() - notBefore.getEpochSecond() + 1);
    }

    /** The length in days, with a started day counted whole. */
    public int days() {
        return Math.toIntExact((length().toSeconds() + DAY_SECONDS - 1) / DAY_SECONDS);
    }

    /** This period, ending no later than the limit. */
    public Validity cutAt(Instant limit) {
        return notAfter.isAfter(limit) ? new Validity(notBefore, limit) : this;
    }
}
