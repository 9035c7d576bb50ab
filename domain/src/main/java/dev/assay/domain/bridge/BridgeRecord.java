package dev.assay.domain.bridge;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A registered Bridge.
 *
 * @param lastSeen its latest heartbeat
 */
public record BridgeRecord(
        BridgeRef ref, Instant createdAt, @Nullable Instant lastSeen) {
    /** How often a running Bridge reports. */
    public static final Duration HEARTBEAT = Duration.ofSeconds(30);

    private static final int MISSED_HEARTBEATS = 3;

    public boolean isAlive(Instant now) {
        return lastSeen != null && now.isBefore(lastSeen.plus(HEARTBEAT.multipliedBy(MISSED_HEARTBEATS)));
    }
}
