package dev.assay.domain.certificate;

import dev.assay.domain.text.Handles;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.time.Instant;

/**
 * A CA that orders can name.
 *
 * @param issuerId the {@link IssuerKey} that signs today
 */
public record CertificateAuthority(String id, String name, boolean byDefault, String issuerId, Instant createdAt) {
    private static final int MAX_NAME_LENGTH = 64;

    public CertificateAuthority {
        check(id, name);
    }

    /** Refuses an id or a name that no CA may have. */
    public static void check(String id, String name) {
        Handles.checked("CA id", id);
        if (name.isBlank() || name.length() > MAX_NAME_LENGTH || !name.equals(Printable.of(name))) {
            throw new InvalidInputException("CA name %s must be 1 to %d printable characters"
                    .formatted(Printable.quoted(name), MAX_NAME_LENGTH));
        }
    }
}
