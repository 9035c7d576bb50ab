package dev.assay.ports.out.peer;

import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** A log, an upstream CA or a DNS server did not do what was asked. The message is safe to show to a requester. */
public final class PeerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean temporary;

    private PeerException(String message, boolean temporary, @Nullable Throwable cause) {
        super(Printable.of(message), cause);
        this.temporary = temporary;
    }

    /** Asking again would get the same answer. */
    public static PeerException permanent(String message, @Nullable Throwable cause) {
        return new PeerException(message, false, cause);
    }

    public static PeerException temporary(String message, @Nullable Throwable cause) {
        return new PeerException(message, true, cause);
    }

    public boolean isTemporary() {
        return temporary;
    }
}
