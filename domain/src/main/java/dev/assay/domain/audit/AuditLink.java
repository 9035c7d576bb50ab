package dev.assay.domain.audit;

import dev.assay.domain.text.Sha256;
import java.util.List;

/**
 * A place in the audit log's hash chain. Each hash covers the one before it, so it stands for the whole log up to there.
 *
 * @param hash SHA-256 in hex
 */
public record AuditLink(long sequence, String hash) {
    /** What comes before the first entry. */
    public static final AuditLink START = new AuditLink(0, "");

    /** The link of the event that follows. Its text is stored data: each field in turn, after its length and a colon. */
    public AuditLink next(AuditEvent event) {
        StringBuilder text = new StringBuilder(256);
        for (String field : List.of(
                hash,
                Long.toString(sequence + 1),
                Long.toString(event.at().toEpochMilli()),
                event.actor(),
                event.action(),
                event.target(),
                event.detail())) {
            text.append(field.length()).append(':').append(field);
        }
        return new AuditLink(sequence + 1, Sha256.hex(text.toString()));
    }
}
