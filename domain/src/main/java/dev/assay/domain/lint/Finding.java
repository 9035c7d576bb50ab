package dev.assay.domain.lint;

import dev.assay.domain.text.Ascii;
import java.util.List;

/**
 * One thing wrong with some policies.
 *
 * @param policies the names of the one or two policies concerned
 * @param message names both sides
 */
public record Finding(Severity severity, String code, List<String> policies, String message) {

    /** An error lies in hard rules alone. Where a soft one takes part, certificates are still issued. */
    public enum Severity {
        ERROR,
        WARNING;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    public Finding {
        policies = List.copyOf(policies);
    }
}
