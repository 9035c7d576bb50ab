package dev.assay.domain.decision;

import java.util.Set;

/**
 * What a {@link Draft} needs to know of the past.
 *
 * @param profiles the request is a renewal if a live certificate has one of these; see {@link Evaluation#profile()}
 */
public record HistoryQuery(Set<String> profiles, Set<RateCounter> counters) {

    public HistoryQuery {
        profiles = Set.copyOf(profiles);
        counters = Set.copyOf(counters);
    }
}
