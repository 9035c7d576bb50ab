package dev.assay.domain.courier;

import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** A proof of identity did not hold. The message is for the audit log, never for the caller, and holds no secret. */
public final class BadProofException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadProofException(String reason) {
        this(reason, null);
    }

    public BadProofException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }

    /** Refuses unless what was presented is exactly what the record pins. */
    static void requireEqual(String what, @Nullable String presented, String pinned) {
        if (!pinned.equals(presented)) {
            throw new BadProofException("wrong %s: %s, where the record has %s"
                    .formatted(
                            what, presented == null ? "none" : Printable.quoted(presented), Printable.quoted(pinned)));
        }
    }
}
