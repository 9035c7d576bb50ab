package dev.assay.adapters.http.metrics;

import static java.util.Objects.requireNonNull;

import dev.assay.adapters.http.web.Traffic;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** Counts and times requests. */
public final class TrafficMeters implements Traffic {
    private static final Duration[] BUCKETS = LongStream.of(2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record Series(String route, int status) {}

    private final MeterRegistry registry;
    private final Map<Series, Timer> timers = new ConcurrentHashMap<>();
    private final Map<Shed, Counter> shed = new EnumMap<>(Shed.class);

    public TrafficMeters(MeterRegistry registry) {
        this.registry = registry;
        for (Shed reason : Shed.values()) {
            shed.put(
                    reason,
                    Counter.builder("assay.http.shed")
                            .description("Requests and connections turned away")
                            .tag("reason", reason.toString())
                            .register(registry));
        }
    }

    @Override
    public void answered(String route, int status, long nanos) {
        timers.computeIfAbsent(new Series(route, status), this::timer).record(nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void shed(Shed reason) {
        requireNonNull(shed.get(reason)).increment();
    }

    private Timer timer(Series series) {
        return Timer.builder("assay.http.requests")
                .description("Time from a request's head to the end of its answer")
                .tags("route", series.route(), "status", Integer.toString(series.status()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
