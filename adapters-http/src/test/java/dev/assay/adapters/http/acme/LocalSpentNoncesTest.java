package dev.assay.adapters.http.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalSpentNoncesTest {
    private static final long START = Instant.parse("2026-01-01T00:00:00Z").toEpochMilli();

    private final LocalSpentNonces spent = new LocalSpentNonces();

    /** The nonces of a node that hands out three a millisecond, with a counter that is about to come round. */
    private static long nonce(int index) {
        int counters = 1 << Nonces.COUNTER_BITS;
        return (START + index / 3) << Nonces.COUNTER_BITS | (counters - 100 + index) % counters;
    }

    @Test
    void eachIsSpentOnceHoweverManyTryAtATime() {
        assertThat(IntStream.range(0, 40_000)
                        .parallel()
                        .filter(i -> spent.spend(nonce(i % 10_000)))
                        .count())
                .isEqualTo(10_000);
    }

    @Test
    void pruningForgetsOnlyOlderOnes() {
        IntStream.range(0, 10_000).forEach(i -> spent.spend(nonce(i)));

        spent.prune(nonce(5000));

        assertThat(IntStream.range(5000, 10_000).filter(i -> spent.spend(nonce(i))))
                .isEmpty();
        assertThat(spent.spend(nonce(0))).isTrue();
    }
}
