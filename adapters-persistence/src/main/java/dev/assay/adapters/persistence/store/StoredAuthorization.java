package dev.assay.adapters.persistence.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.identifier.Identifier;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An authorization in the JSON of its order's row. This form is stored data: a later release must still read it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredAuthorization(
        String type,
        String value,
        String token,
        AcmeStatus status,
        @Nullable Attempt attempt) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Attempt(
            ChallengeType type,
            AcmeStatus status,
            long at,
            @Nullable Failure error) {
        static Attempt of(Authorization.Attempt attempt) {
            Problem error = attempt.error();
            return new Attempt(
                    attempt.type(),
                    attempt.status(),
                    attempt.at().toEpochMilli(),
                    error == null ? null : new Failure(error.type(), error.detail()));
        }

        Authorization.Attempt toAttempt() {
            return new Authorization.Attempt(
                    type,
                    status,
                    Instant.ofEpochMilli(at),
                    error == null ? null : Problem.of(error.type(), error.detail()));
        }
    }

    record Failure(ProblemType type, String detail) {}

    static StoredAuthorization of(Authorization authorization) {
        Authorization.Attempt attempt = authorization.attempt();
        return new StoredAuthorization(
                authorization.identifier().type(),
                authorization.identifier().value(),
                authorization.token(),
                authorization.status(),
                attempt == null ? null : Attempt.of(attempt));
    }

    Authorization toAuthorization() {
        return new Authorization(
                new Identifier(type, value), token, status, attempt == null ? null : attempt.toAttempt());
    }
}
