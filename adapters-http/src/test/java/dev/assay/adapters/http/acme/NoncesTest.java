package dev.assay.adapters.http.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.acme.SpentNonces;
import dev.assay.ports.out.pki.Sealer;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class NoncesTest {
    private final TreeSet<Long> spent = new TreeSet<>();
    private final AtomicReference<Bytes> sharedKey = new AtomicReference<>();
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    private final SpentNonces store = new SpentNonces() {
        @Override
        public Bytes key(Bytes candidate) {
            return sharedKey.updateAndGet(present -> present == null ? candidate : present);
        }

        @Override
        public boolean spend(long nonce) {
            return spent.add(nonce);
        }

        @Override
        public void prune(long below) {
            spent.headSet(below).clear();
        }
    };

    private Nonces node() {
        Sealer plain = new Sealer() {
            @Override
            public Bytes seal(Bytes value, String context) {
                return value;
            }

            @Override
            public Bytes open(Bytes value, String context) {
                return value;
            }
        };
        Clock clock = new Clock() {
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
        };
        return new Nonces(store, plain, clock, new SecureRandom());
    }

    @Test
    void aNonceOfOneNodeIsSpentOnceAtAny() {
        Nonces first = node();
        Nonces second = node();
        String nonce = first.issue();
        assertThat(spent).isEmpty();

        second.spend(nonce);

        assertThatThrownBy(() -> first.spend(nonce)).hasMessageContaining("has been used");
    }

    @Test
    void aNonceIsForgottenOnlyOnceItIsTooOld() {
        Nonces node = node();
        String nonce = node.issue();
        node.spend(nonce);

        now = now.plus(Nonces.LIFETIME);
        node.prune();
        assertThatThrownBy(() -> node.spend(nonce)).hasMessageContaining("has been used");

        now = now.plus(Nonces.LIFETIME);
        node.prune();
        assertThat(spent).isEmpty();
        assertThatThrownBy(() -> node.spend(nonce)).hasMessageContaining("too old");
    }
}
