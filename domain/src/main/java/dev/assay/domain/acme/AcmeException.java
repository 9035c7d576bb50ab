package dev.assay.domain.acme;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Ends an ACME request, or a validation, with a problem. */
public final class AcmeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;
    private final @Nullable Instant retryAt;

    public AcmeException(Problem problem) {
        this(problem, null);
    }

    public AcmeException(Problem problem, @Nullable Instant retryAt) {
        super(problem.detail());
        this.problem = problem;
        this.retryAt = retryAt;
    }

    public Problem problem() {
        return problem;
    }

    /** From when the same request may succeed, if waiting helps. */
    public @Nullable Instant retryAt() {
        return retryAt;
    }
}
