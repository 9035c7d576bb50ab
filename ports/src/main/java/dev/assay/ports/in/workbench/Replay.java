package dev.assay.ports.in.workbench;

import dev.assay.domain.access.Party;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.request.San;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run over orders or certificates found.
 *
 * @param found how many of those examined were reported
 * @param groups the largest first; one that breaks two rules is in two groups
 */
public record Replay(long examined, long found, List<Group> groups) {

    /**
     * An order whose outcome the draft changes, or a live certificate that breaks today's policy.
     *
     * @param id the order's id, or the certificate's serial
     * @param before the outcome under today's policies; null for a certificate
     * @param causes the violations that the draft brings, or else those that it lifts
     */
    public record Hit(
            String id,
            Instant at,
            Party requester,
            List<San> names,
            @Nullable Outcome before,
            Outcome after,
            List<Violation> causes) {}

    /**
     * The hits of one requester and rule.
     *
     * @param policy null for the baseline
     * @param example the first of them
     */
    public record Group(
            Party requester,
            @Nullable String policy,
            String code,
            @Nullable Outcome before,
            Outcome after,
            long count,
            Hit example) {}

    /** Hears of a run as it goes. One that throws ends the run. */
    public interface Listener {

        /** For a caller who wants only the groups. */
        Listener NONE = new Listener() {};

        default void hit(Hit hit) {}

        /** The total is null when it is not known beforehand. */
        default void progress(long examined, @Nullable Long total) {}
    }
}
