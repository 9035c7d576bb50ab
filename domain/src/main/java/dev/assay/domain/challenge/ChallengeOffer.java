package dev.assay.domain.challenge;

import java.util.List;
import java.util.stream.IntStream;

/** The challenges that a client may choose from. Their order carries no meaning. */
public record ChallengeOffer(List<ChallengeType> types) {

    public ChallengeOffer {
        types = List.copyOf(types);
    }

    /** For ACME v1, the sets of indexes into {@link #types} that suffice. Any one challenge does. */
    public List<List<Integer>> combinations() {
        return IntStream.range(0, types.size()).mapToObj(List::of).toList();
    }
}
