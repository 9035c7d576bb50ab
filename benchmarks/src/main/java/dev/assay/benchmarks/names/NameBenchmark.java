package dev.assay.benchmarks.names;

import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.IdentifierAuthority;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation checks one name. No result is kept between calls. */
@State(Scope.Benchmark)
public class NameBenchmark {
    static final int SMALL = 1_000;
    static final int LARGE = 1_000_000;

    @Param({"" + SMALL, "" + LARGE})
    public int size;

    private String[] names = {};
    private String[] accepted = {};
    private IdentifierAuthority authority = IdentifierAuthority.withDefaults();
    private GuavaCheck guava = new GuavaCheck(List.of());

    @Setup
    public void prepare() {
        NameWorkload workload = new NameWorkload();
        List<String> blocked = workload.blockList(size);
        names = workload.names(blocked);
        authority = authority.withBlockList(blockList(blocked));
        guava = new GuavaCheck(blocked);
        List<String> passing = Stream.of(names)
                .filter(name -> authority.checkDns(name) == null)
                .toList();
        accepted = IntStream.range(0, NameWorkload.NAMES)
                .mapToObj(i -> passing.get(i % passing.size()))
                .toArray(String[]::new);
        if (assay() != guava() || Math.abs(assay() - NameWorkload.NAMES * 0.95) > NameWorkload.NAMES * 0.001) {
            throw new IllegalStateException(
                    "both should accept 95%%, but Assay accepts %d and Guava %d".formatted(assay(), guava()));
        }
    }

    static BlockList blockList(List<String> entries) {
        BlockList.Builder builder = BlockList.builder();
        entries.forEach(builder::subtree);
        return builder.build();
    }

    @Benchmark
    @OperationsPerInvocation(NameWorkload.NAMES)
    public int assay() {
        return countAccepted(names);
    }

    @Benchmark
    @OperationsPerInvocation(NameWorkload.NAMES)
    public int acceptedOnly() {
        return countAccepted(accepted);
    }

    @Benchmark
    @OperationsPerInvocation(NameWorkload.NAMES)
    public int guava() {
        int count = 0;
        for (String name : names) {
            count += guava.accepts(name) ? 1 : 0;
        }
        return count;
    }

    private int countAccepted(String[] candidates) {
        int count = 0;
        for (String name : candidates) {
            count += authority.checkDns(name) == null ? 1 : 0;
        }
        return count;
    }
}
