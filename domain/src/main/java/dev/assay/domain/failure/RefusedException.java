package dev.assay.domain.failure;

import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** An operation that was not carried out, and changed nothing. The message is safe to show to the caller. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The kinds of refusal that callers tell apart. */
    public enum Reason {
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        THROTTLED,
        UNAVAILABLE
    }

    private final Reason reason;

    public RefusedException(Reason reason, String message) {
        this(reason, message, null);
    }

    public RefusedException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** For a thing that does not exist, or that the caller may not know of. */
    public static RefusedException notFound(String what, String id) {
        return new RefusedException(Reason.NOT_FOUND, "there is no " + what + " " + Printable.quoted(id));
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Reason.CONFLICT, message);
    }

    public Reason reason() {
        return reason;
    }
}
