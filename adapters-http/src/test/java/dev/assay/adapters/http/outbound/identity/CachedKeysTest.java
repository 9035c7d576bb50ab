package dev.assay.adapters.http.outbound.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.OctetSequenceKey;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class CachedKeysTest {
    private Instant now = Instant.EPOCH;
    private String published = "first";
    private boolean down;
    private int fetches;

    private final CachedKeys keys = new CachedKeys(this::fetch, new Clock() {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    });

    @Test
    void followsARotationAtOnceButAsksForUnknownKeysOnlyEveryFiveMinutes() {
        assertThat(keys.named("first")).hasSize(1);
        published = "second";
        assertThat(keys.named("second")).hasSize(1);
        published = "third";
        assertThat(keys.named("third")).isEmpty();
        assertThat(keys.named("first")).isEmpty();
        assertThat(fetches).isEqualTo(2);

        now = now.plus(Duration.ofMinutes(5));
        assertThat(keys.named("third")).hasSize(1);
    }

    @Test
    void dropsAWithdrawnKeyWithinTheHour() {
        keys.named("first");
        published = "second";
        now = now.plus(Duration.ofMinutes(59));
        assertThat(keys.named("first")).hasSize(1);
        now = now.plus(Duration.ofMinutes(1));
        assertThat(keys.named("first")).isEmpty();
    }

    @Test
    void outlastsAnOutageForADayWithoutAskingEachTime() {
        keys.named("first");
        down = true;
        now = now.plus(Duration.ofHours(23));
        assertThat(keys.named("first")).hasSize(1);
        assertThat(keys.named("first")).hasSize(1);
        assertThat(fetches).isEqualTo(2);

        now = now.plus(Duration.ofHours(1));
        assertThatThrownBy(() -> keys.named("first")).hasMessageContaining("cannot be fetched: down");
        down = false;
        now = now.plusSeconds(10);
        assertThat(keys.named("first")).hasSize(1);
    }

    private KeySet fetch() throws IOException {
        fetches++;
        if (down) {
            throw new IOException("down");
        }
        JWK key = new OctetSequenceKey.Builder(new byte[1]).keyID(published).build();
        return new KeySet(List.of(key), Duration.ofHours(1));
    }
}
