package dev.assay.ports.in.audit;

/** The audit log is not what was written. */
final class BrokenChainException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long entry;

    BrokenChainException(long entry, String message) {
        super(message);
        this.entry = entry;
    }

    /** The first entry that cannot be believed. */
    long entry() {
        return entry;
    }
}
