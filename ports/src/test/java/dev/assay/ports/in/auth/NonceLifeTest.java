package dev.assay.ports.in.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.pki.MessageMac;
import dev.assay.ports.out.store.NonceStore;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NonceLifeTest {
    private static final Instant ISSUED = Instant.parse("2030-06-01T12:00:00Z");

    private final Map<String, Instant> spent = new HashMap<>();
    private final NonceStore store = new NonceStore() {
        @Override
        public Bytes key() {
            return Bytes.of(new byte[] {1, 2, 3});
        }

        @Override
        public boolean spend(String nonce, Instant expiresAt) {
            return spent.putIfAbsent(nonce, expiresAt) == null;
        }

        @Override
        public void deleteExpired(Instant now) {
            spent.values().removeIf(now::isAfter);
        }
    };
    private final String nonce = after(0).issue();

    @Test
    void itWorksOnceUntilTheLastSecondOfTwoMinutes() {
        after(119).spend(nonce);

        assertThatThrownBy(() -> after(119).spend(nonce)).hasMessage("the nonce was already used");
    }

    @Test
    void itExpiresAfterTwoMinutes() {
        assertThatThrownBy(() -> after(120).spend(nonce)).hasMessage("the nonce has expired");
    }

    @Test
    void itsHolderCannotPutItsExpiryOff() {
        String prolonged = ISSUED.plusSeconds(600).getEpochSecond() + nonce.substring(nonce.indexOf('.'));

        assertThatThrownBy(() -> after(120).spend(prolonged)).hasMessage("the nonce is not one of this server's");
    }

    @Test
    void itStaysSpentForANodeWhoseClockIsBehindAndIsThenForgotten() {
        after(0).spend(nonce);

        after(1800).prune();
        assertThatThrownBy(() -> after(0).spend(nonce)).hasMessage("the nonce was already used");
        after(7200).prune();
        assertThat(spent).isEmpty();
    }

    private Nonces after(int seconds) {
        MessageMac mac = (key, message) -> Sha256.of(
                ByteBuffer.allocate(256).put(key.toArray()).put(message).array());
        return new Nonces(store, mac, Clock.fixed(ISSUED.plusSeconds(seconds), ZoneOffset.UTC), new SecureRandom());
    }
}
