package dev.assay.adapters.persistence.database;

import dev.assay.domain.failure.RefusedException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Turns the database's errors into refusals that say nothing of its inside. */
final class Failures {
    private static final String UNIQUE_VIOLATION = "23505";

    private Failures() {}

    static RuntimeException translate(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusedException refusal) {
                return refusal;
            }
            if (cause instanceof SQLException sql) {
                return UNIQUE_VIOLATION.equals(sql.getSQLState())
                        ? new RefusedException(RefusedException.Reason.CONFLICT, "it exists already", failure)
                        : unavailable(failure);
            }
        }
        return failure;
    }

    static RefusedException unavailable(@Nullable Throwable cause) {
        return new RefusedException(RefusedException.Reason.UNAVAILABLE, "the database is not available", cause);
    }
}
