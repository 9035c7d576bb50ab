package dev.assay.ports.in.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.access.Networks;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.store.AttemptStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FailureThrottleTest {
    private static final Instant START = Instant.parse("2030-06-01T12:00:00Z");

    private record Counts(int atTarget, int fromSource, int atTargetFromSource) implements AttemptStore.Earlier {}

    private final CourierRecord web = courier("web");
    private final List<AttemptStore.Attempt> failures = new ArrayList<>();
    private final List<AuditEvent> audited = new ArrayList<>();
    private final AttemptStore store = new AttemptStore() {
        @Override
        public boolean add(Attempt attempt, Predicate<Earlier> hasRoom, Function<Earlier, List<AuditEvent>> events) {
            Predicate<Attempt> atTarget = failure -> failure.target().equals(attempt.target());
            Predicate<Attempt> fromSource = failure -> failure.source().equals(attempt.source());
            Earlier earlier = new Counts(
                    count(attempt, atTarget), count(attempt, fromSource), count(attempt, atTarget.and(fromSource)));
            return hasRoom.test(earlier) && audited.addAll(events.apply(earlier)) && failures.add(attempt);
        }

        private int count(Attempt attempt, Predicate<Attempt> which) {
            Instant since = attempt.at().minus(attempt.window());
            return (int) failures.stream()
                    .filter(which)
                    .filter(failure -> !failure.at().isBefore(since))
                    .count();
        }

        @Override
        public void forget(String target, String source) {
            throw new AssertionError("no failure is forgiven");
        }

        @Override
        public void deleteBefore(Instant time) {
            failures.removeIf(failure -> failure.at().isBefore(time));
        }
    };

    @BeforeEach
    void failSixtyTimesFromSixtyAddresses() {
        for (int host = 1; host <= 60; host++) {
            assertThat(fail(web, host, 0)).isEqualTo(RefusedException.Reason.UNAUTHENTICATED);
        }
    }

    @Test
    void theNextFailureOfThatCourierIsThrottledAndUnrecordedWhereverItComesFrom() {
        assertThat(fail(web, 61, 59)).isEqualTo(RefusedException.Reason.THROTTLED);

        assertThat(audited).hasSize(61);
        assertThat(audited.get(60).action()).isEqualTo("auth.throttled");
        assertThat(audited.get(60).detail()).contains("from any address");
    }

    @Test
    void anotherCourierHasItsOwnAllowance() {
        assertThat(fail(courier("mail"), 1, 0)).isEqualTo(RefusedException.Reason.UNAUTHENTICATED);
    }

    @Test
    void theAllowanceIsBackAfterAnHour() {
        assertThat(fail(web, 1, 61)).isEqualTo(RefusedException.Reason.UNAUTHENTICATED);
    }

    private RefusedException.Reason fail(CourierRecord courier, int host, int minute) {
        Clock clock = Clock.fixed(START.plus(Duration.ofMinutes(minute)), ZoneOffset.UTC);
        return new FailureThrottle(store, clock)
                .refuse(courier, "192.0.2." + host, "wrong secret")
                .reason();
    }

    private static CourierRecord courier(String name) {
        Trust trust = ClientSecretTrust.of(new Secret("secret"), new SecureRandom());
        return new CourierRecord(UUID.randomUUID(), name, Grants.NONE, trust, Networks.NONE, true, START, null);
    }
}
