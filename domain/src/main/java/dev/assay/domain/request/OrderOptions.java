package dev.assay.domain.request;

import dev.assay.domain.text.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What an order asks for beside its CSR. A null leaves the choice to policy and the defaults.
 *
 * @param certificateAuthority the id or name of a CA
 */
public record OrderOptions(
        @Nullable Integer validityDays,
        @Nullable String certificateAuthority,
        @Nullable Digest digest,
        boolean certificateTransparency) {

    public static final OrderOptions DEFAULTS = new OrderOptions(null, null, null, false);

    /** A hundred years. */
    public static final int MAX_VALIDITY_DAYS = 36_500;

    public OrderOptions {
        if (validityDays != null && (validityDays < 1 || validityDays > MAX_VALIDITY_DAYS)) {
            throw new InvalidInputException(
                    "validity_days is %d; it must be from 1 to %d".formatted(validityDays, MAX_VALIDITY_DAYS));
        }
    }
}
