package dev.assay.ports.out.acme;

import dev.assay.domain.acme.Challenge;
import java.time.Duration;

/** Looks at what a client has published, within bounds of time and size. */
public interface ChallengeValidator {
    /** No validation takes longer. */
    Duration TIME_LIMIT = Duration.ofSeconds(25);

    /**
     * Returns when the challenge is met.
     *
     * @throws AcmeException when it is not; the problem repeats nothing that was fetched
     */
    void validate(Challenge challenge);
}
