package dev.assay.domain.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Bytes;
import java.time.Instant;

/** The server's signed word that the audit log had this link. It vouches for every entry up to there. */
public record AuditCheckpoint(AuditLink link, Instant signedAt, Bytes signature) {

    /** What is signed. Stored signatures depend on this text. */
    public static byte[] statement(AuditLink link, Instant signedAt) {
        return ("assay audit checkpoint 1\n" + link.sequence() + "\n" + link.hash() + "\n" + signedAt.toEpochMilli())
                .getBytes(UTF_8);
    }

    public long sequence() {
        return link.sequence();
    }
}
