package dev.assay.domain.challenge;

/**
 * One challenge of an authorization.
 *
 * @param valid whether it was solved
 */
public record ChallengeResult(ChallengeType type, boolean valid) {}
