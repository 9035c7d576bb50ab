package dev.assay.benchmarks.harness;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of one JMH run, in which a benchmark and its baseline get the same settings. */
public final class Jmh {
    private final Collection<RunResult> results;

    private Jmh(Collection<RunResult> results) {
        this.results = results;
    }

    public static Jmh run(Class<?> benchmarks) throws RunnerException {
        return run(new OptionsBuilder().include(benchmarks.getName()));
    }

    /** The time of one method at one size, as {@link #nanos} gives it. */
    public static double time(Class<?> benchmarks, String method, @Nullable Integer size) throws RunnerException {
        ChainedOptionsBuilder chosen = new OptionsBuilder().include(benchmarks.getName() + "." + method + "$");
        return run(size == null ? chosen : chosen.param("size", size.toString()))
                .nanos(method, size);
    }

    private static Jmh run(ChainedOptionsBuilder chosen) throws RunnerException {
        Options options = chosen.mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g")
                .warmupIterations(7)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        return new Jmh(
                new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL)).run());
    }

    /** The median time of one operation. The size is the value of the benchmark's {@code size} parameter, if any. */
    public double nanos(String method, @Nullable Integer size) {
        return find(method, size).getPrimaryResult().getStatistics().getPercentile(50);
    }

    public double bytesAllocated(String method, @Nullable Integer size) {
        return requireNonNull(find(method, size).getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }

    private RunResult find(String method, @Nullable Integer size) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
                .filter(result -> size == null
                        || size.toString().equals(result.getParams().getParam("size")))
                .findFirst()
                .orElseThrow();
    }
}
