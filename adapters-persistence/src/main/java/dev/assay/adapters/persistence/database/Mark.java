package dev.assay.adapters.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Sha256;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.UUID;

/**
 * One fact of history, in the {@code history_mark} table.
 *
 * @param fingerprint 128 bits of a hash of the kind and the key; fewer would let a requester find two profiles that
 *     pass for each other
 * @param moment in milliseconds since the epoch
 */
public record Mark(Kind kind, UUID fingerprint, long moment) {

    /** What a mark says. */
    public enum Kind {
        /** An unrevoked certificate of some profile lasts until the moment. */
        LIVE,
        /** A name or registered domain took a rate-limit slot at the moment. */
        SLOT
    }

    public static Mark of(Kind kind, String key, Instant moment) {
        ByteBuffer hash = ByteBuffer.wrap(Sha256.of((kind.name() + " " + key).getBytes(UTF_8)));
        return new Mark(kind, new UUID(hash.getLong(), hash.getLong()), moment.toEpochMilli());
    }

    static Mark read(ResultSet row) throws SQLException {
        return new Mark(
                Kind.valueOf(row.getString("kind")), row.getObject("fingerprint", UUID.class), row.getLong("moment"));
    }
}
