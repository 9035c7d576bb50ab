package dev.assay.ports.in.overview;

import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.text.Ascii;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an operator looks at first.
 *
 * @param expiring the first live certificates to expire within {@link ShowOverview#SOON}, but not those since renewed
 * @param moreExpiring whether that list was cut short
 * @param days every day of the period in UTC, oldest first, ending with today
 * @param brokenRules in that period, the most broken first
 */
public record Overview(
        List<IssuedCertificate> expiring,
        boolean moreExpiring,
        List<Day> days,
        List<BrokenRule> brokenRules,
        List<CourierTrouble> couriers,
        long openAlerts) {

    /** The orders of one day. No order counts twice: {@code issued} and {@code warned} together got a certificate. */
    public record Day(LocalDate date, long issued, long warned, long denied) {}

    /** How many orders broke a rule; the policy is null for the baseline. */
    public record BrokenRule(@Nullable String policy, String code, long orders) {}

    /** A courier that needs looking at. The order is its last, if that is what failed. */
    public record CourierTrouble(
            UUID id,
            String name,
            Trouble trouble,
            String detail,
            @Nullable Instant lastSeen,
            @Nullable UUID orderId) {}

    /** What is wrong with a courier. */
    public enum Trouble {
        FAILED,
        OVERDUE;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }
}
