package dev.assay.ports.in.node;

import dev.assay.domain.alert.Notice;
import dev.assay.domain.identifier.BlockList;
import dev.assay.ports.out.store.NodeStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The block list is a file on each node, so nodes can come to differ. This raises an alert when they do. */
public final class CompareBlockLists {
    /** How often a node must call {@link #compare}. */
    public static final Duration PERIOD = Duration.ofSeconds(5);

    /** A node that has been silent for this long counts as stopped. */
    private static final Duration SILENCE = Duration.ofMinutes(1);

    /** How long the nodes may take to pick up a new list. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final String id;
    private final String address;
    private final Supplier<BlockList> blockList;
    private final NodeStore nodes;
    private final Consumer<Notice> alert;
    private final Clock clock;
    private NodeStore.@Nullable Node reported;

    public CompareBlockLists(
            String id,
            String address,
            Supplier<BlockList> blockList,
            NodeStore nodes,
            Consumer<Notice> alert,
            Clock clock) {
        this.id = id;
        this.address = address;
        this.blockList = blockList;
        this.nodes = nodes;
        this.alert = alert;
        this.clock = clock;
    }

    public synchronized void compare() {
        Instant now = clock.instant();
        BlockList list = blockList.get();
        Instant since = reported != null && reported.blockList() == list.fingerprint() ? reported.since() : now;
        NodeStore.Node own = new NodeStore.Node(id, address, list.fingerprint(), list.size(), since, now);
        reported = own;
        for (NodeStore.Node other : nodes.report(own, now.minus(SILENCE))) {
            if (other.blockList() != own.blockList() && ranSideBySide(own, other)) {
                // Every node comes to the same key, so there is one alert for each difference, and another each day.
                String key =
                        Long.toHexString(own.blockList() ^ other.blockList()) + " " + now.truncatedTo(ChronoUnit.DAYS);
                String message = "Two nodes have different block lists: " + describe(own) + ", and " + describe(other);
                alert.accept(new Notice("blocklist_differs", key, now, message, null));
            }
        }
    }

    /** False for a list that is still on its way to all nodes, and for the last word of a node that has stopped. */
    private static boolean ranSideBySide(NodeStore.Node one, NodeStore.Node other) {
        Instant from = Collections.max(List.of(one.since(), other.since()));
        Instant to = Collections.min(List.of(one.seenAt(), other.seenAt()));
        return !from.plus(GRACE).isAfter(to);
    }

    private static String describe(NodeStore.Node node) {
        return "%s has %d entries".formatted(node.address(), node.entries());
    }
}
