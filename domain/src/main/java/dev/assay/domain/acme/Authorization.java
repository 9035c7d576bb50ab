package dev.assay.domain.acme;

import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.text.Secret;
import java.security.SecureRandom;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One identifier of an order, and the proof of it (RFC 8555, section 7.1.4). It belongs to that order alone.
 *
 * @param identifier as ordered, so a wildcard keeps its {@code *.}
 * @param token shared by its challenges; empty when the account's grants are the proof
 * @param attempt the one challenge that the client answered
 */
public record Authorization(
        Identifier identifier,
        String token,
        AcmeStatus status,
        @Nullable Attempt attempt) {

    /**
     * A challenge that was answered.
     *
     * @param at when its validation began or, once that is over, ended
     */
    public record Attempt(
            ChallengeType type,
            AcmeStatus status,
            Instant at,
            @Nullable Problem error) {}

    public static Authorization byGrant(Identifier identifier) {
        return new Authorization(identifier, "", AcmeStatus.VALID, null);
    }

    public static Authorization pending(Identifier identifier, SecureRandom random) {
        return new Authorization(identifier, Secret.generate("", random).reveal(), AcmeStatus.PENDING, null);
    }

    public boolean isByGrant() {
        return token.isEmpty();
    }

    /** The name or address whose control is proved: a wildcard's base. */
    public String host() {
        return identifier.isWildcard() ? identifier.value().substring(2) : identifier.value();
    }

    public boolean isValidating() {
        return status == AcmeStatus.PENDING && attempt != null;
    }

    /** Whether its validation began before the time and has not ended. */
    public boolean isValidatingSince(Instant time) {
        return status == AcmeStatus.PENDING && attempt != null && attempt.at().isBefore(time);
    }

    public Authorization validating(ChallengeType type, Instant now) {
        return new Authorization(identifier, token, status, new Attempt(type, AcmeStatus.PROCESSING, now, null));
    }

    /** With the result of its validation; unchanged if it has meanwhile had another, or was deactivated. */
    public Authorization concluded(@Nullable Problem error, Instant now) {
        if (status != AcmeStatus.PENDING || attempt == null) {
            return this;
        }
        AcmeStatus result = error == null ? AcmeStatus.VALID : AcmeStatus.INVALID;
        return new Authorization(identifier, token, result, new Attempt(attempt.type(), result, now, error));
    }

    public Authorization deactivated() {
        return status == AcmeStatus.INVALID
                ? this
                : new Authorization(identifier, token, AcmeStatus.DEACTIVATED, attempt);
    }
}
