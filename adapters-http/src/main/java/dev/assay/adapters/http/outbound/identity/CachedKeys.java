package dev.assay.adapters.http.outbound.identity;

import com.nimbusds.jose.jwk.JWK;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** One provider's keys. They follow its rotations and outlast its outages, and no stranger can make it be asked often. */
final class CachedKeys {
    private static final Duration KEPT_THROUGH_OUTAGE = Duration.ofHours(24);
    private static final Duration BETWEEN_UNKNOWN_KEYS = Duration.ofMinutes(5);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(10);

    /** Gets the provider's present keys. */
    interface Source {
        KeySet fetch() throws IOException;
    }

    private record Fetched(KeySet set, Instant at) {}

    private final Source source;
    private final Clock clock;
    private final ReentrantLock fetching = new ReentrantLock();
    private volatile @Nullable Fetched last;
    private volatile @Nullable String failure;
    private Instant refreshAt = Instant.MIN;
    private Instant unknownKeyAt = Instant.MIN;

    CachedKeys(Source source, Clock clock) {
        this.source = source;
        this.clock = clock;
    }

    List<JWK> named(@Nullable String keyId) {
        if (held(keyId).isEmpty()) {
            fetching.lock();
        } else if (!fetching.tryLock()) {
            // A token whose key is at hand does not wait for another's fetch.
            return held(keyId);
        }
        try {
            Instant now = clock.instant();
            if (!now.isBefore(refreshAt)) {
                fetch();
            } else if (held(keyId).isEmpty() && last != null && !now.isBefore(unknownKeyAt)) {
                unknownKeyAt = now.plus(BETWEEN_UNKNOWN_KEYS);
                fetch();
            }
        } finally {
            fetching.unlock();
        }
        List<JWK> keys = held(keyId);
        String cause = failure;
        if (keys.isEmpty() && cause != null) {
            throw new BadProofException("the issuer's keys cannot be fetched: " + cause);
        }
        return keys;
    }

    private List<JWK> held(@Nullable String keyId) {
        Fetched known = last;
        return known != null && clock.instant().isBefore(known.at().plus(KEPT_THROUGH_OUTAGE))
                ? known.set().named(keyId)
                : List.of();
    }

    private void fetch() {
        try {
            KeySet set = source.fetch();
            last = new Fetched(set, clock.instant());
            failure = null;
            refreshAt = clock.instant().plus(set.freshFor());
        } catch (IOException | InvalidInputException e) {
            failure = String.valueOf(e.getMessage());
            refreshAt = clock.instant().plus(held(null).isEmpty() ? AFTER_FAILURE : BETWEEN_UNKNOWN_KEYS);
        }
    }
}
