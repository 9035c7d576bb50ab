package dev.assay.adapters.persistence.database;

import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the database's errors into refusals that say nothing of its inside. */
final class Failures {
    private static final String UNIQUE_VIOLATION = "23505";
    private static final String NUL_IN_TEXT = "22021";

    /** The classes of SQLSTATE that blame a statement or its values, and say nothing of the database's health. */
    private static final Set<String> STATEMENT_FAULTS = Set.of("21", "22", "23", "42", "54");

    private Failures() {}

    static RuntimeException translate(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusedException refusal) {
                return refusal;
            }
            if (cause instanceof SQLException sql) {
                return switch (String.valueOf(sql.getSQLState())) {
                    case UNIQUE_VIOLATION ->
                        new RefusedException(RefusedException.Reason.CONFLICT, "it exists already", failure);
                    case NUL_IN_TEXT -> new InvalidInputException("text may not hold the character U+0000");
                    default -> unavailable(failure);
                };
            }
        }
        return failure;
    }

    /** Whether the database itself failed, so that any other change would have failed too. */
    static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                return STATEMENT_FAULTS.stream().noneMatch(String.valueOf(sql.getSQLState())::startsWith);
            }
        }
        return false;
    }

    static RefusedException unavailable(@Nullable Throwable cause) {
        return new RefusedException(RefusedException.Reason.UNAVAILABLE, "the database is not available", cause);
    }

    /** For the operator, when a database cannot be opened. */
    static RefusedException unusable(Dialect dialect, Exception failure) {
        return new RefusedException(
                RefusedException.Reason.UNAVAILABLE, "cannot use " + dialect + ": " + reason(failure));
    }

    /** The driver's own first line, and what the system told it. Neither holds a URL or a statement. */
    static String reason(Throwable failure) {
        Throwable driver = failure;
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            driver = cause instanceof SQLException && !(driver instanceof SQLException) ? cause : driver;
            root = cause;
        }
        if (root instanceof UnknownHostException) {
            return "its host's name does not resolve";
        }
        String message = String.valueOf(driver.getMessage());
        if (!(driver instanceof SQLException)) {
            return Printable.of(message.strip().replaceAll("\\s+", " "));
        }
        String said = message.lines().findFirst().orElse("").replace("; SQL statement:", "");
        return Printable.of(
                root instanceof IOException && !said.contains(String.valueOf(root.getMessage()))
                        ? said + " (" + root.getMessage() + ")"
                        : said);
    }
}
