package dev.assay.domain.key;

import dev.assay.domain.text.InvalidInputException;

/** The {@code keys} settings. */
public record KeySettings(int minimumRsaBits) {
    public static final KeySettings DEFAULTS = new KeySettings(2048);

    static final int FEWEST_RSA_BITS = 1024;
    static final int MOST_RSA_BITS = 8192;

    public KeySettings {
        if (minimumRsaBits < FEWEST_RSA_BITS || minimumRsaBits > MOST_RSA_BITS) {
            throw new InvalidInputException("keys.minimum_rsa_bits is %s; it must be %s to %s"
                    .formatted(minimumRsaBits, FEWEST_RSA_BITS, MOST_RSA_BITS));
        }
    }
}
