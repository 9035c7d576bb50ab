package dev.assay.domain.identifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A set of networks, as sorted and disjoint ranges in flat arrays for binary search. */
final class AddressRanges {
    /** Four numbers for each range: the high and low half of its first address, then those of its last. */
    private final long[] v4;

    private final long[] v6;

    AddressRanges(Collection<Cidr> networks) {
        List<Cidr> sorted = new ArrayList<>(networks);
        sorted.sort(Comparator.comparing(Cidr::address).thenComparingInt(Cidr::prefixLength));
        // Two networks are either apart or nested, so dropping the inner ones leaves disjoint ranges.
        List<Cidr> outer = new ArrayList<>();
        for (Cidr network : sorted) {
            if (outer.isEmpty() || !outer.get(outer.size() - 1).contains(network)) {
                outer.add(network);
            }
        }
        v4 = bounds(outer, true);
        v6 = bounds(outer, false);
    }

    private static long[] bounds(List<Cidr> networks, boolean v4) {
        return networks.stream()
                .filter(network -> network.address().isV4() == v4)
                .flatMap(network -> Stream.of(network.address(), network.last()))
                .flatMapToLong(address -> Arrays.stream(new long[] {address.high(), address.low()}))
                .toArray();
    }

    boolean contains(IpAddress address) {
        return search(address.isV4() ? v4 : v6, address.high(), address.low());
    }

    boolean containsV4(long bits) {
        return search(v4, 0, bits);
    }

    private static boolean search(long[] ranges, long high, long low) {
        int from = 0;
        int to = ranges.length / 4;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (compare(high, low, ranges, middle * 4) < 0) {
                to = middle;
            } else if (compare(high, low, ranges, middle * 4 + 2) > 0) {
                from = middle + 1;
            } else {
                return true;
            }
        }
        return false;
    }

    private static int compare(long high, long low, long[] ranges, int at) {
        return high == ranges[at] ? Long.compareUnsigned(low, ranges[at + 1]) : Long.compareUnsigned(high, ranges[at]);
    }
}
