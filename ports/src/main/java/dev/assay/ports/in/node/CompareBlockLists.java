package dev.assay.ports.in.node;

import dev.assay.domain.alert.Notice;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.store.NodeStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The block list is a file on each node, so nodes can come to differ. This raises an alert when they do. */
public final class CompareBlockLists {
    /** How often a node must call {@link #compare}. */
    public static final Duration PERIOD = Duration.ofSeconds(5);

    /** A node that has been silent for this long counts as stopped. */
    private static final Duration SILENCE = Duration.ofMinutes(1);

    /** How long the nodes may take to pick up a new list. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final String nodeId;
    private final String address;
    private final Supplier<BlockList> blockList;
    private final NodeStore nodes;
    private final Consumer<Notice> alert;
    private final Clock clock;
    private NodeStore.@Nullable Node reported;

    public CompareBlockLists(
            String nodeId,
            String address,
            Supplier<BlockList> blockList,
            NodeStore nodes,
            Consumer<Notice> alert,
            Clock clock) {
        this.nodeId = nodeId;
        this.address = address;
        this.blockList = blockList;
        this.nodes = nodes;
        this.alert = alert;
        this.clock = clock;
    }

    public synchronized void compare() {
        Instant now = clock.instant();
        BlockList list = blockList.get();
        if (reported == null || reported.blockList() != list.fingerprint()) {
            reported = new NodeStore.Node(nodeId, address, list.fingerprint(), list.size(), now);
        }
        List<NodeStore.Node> settled = nodes.report(reported, now, now.minus(SILENCE)).stream()
                .filter(node -> !node.since().plus(GRACE).isAfter(now))
                .toList();
        List<Long> lists = settled.stream()
                .map(NodeStore.Node::blockList)
                .distinct()
                .sorted()
                .toList();
        if (lists.size() > 1) {
            // Every node comes to the same key, so there is one alert for each difference, and another each day.
            String key = Sha256.hex(lists + " " + now.truncatedTo(ChronoUnit.DAYS));
            String who = settled.stream().map(CompareBlockLists::describe).collect(Collectors.joining("; "));
            alert.accept(
                    new Notice("blocklist_differs", key, now, "The nodes have different block lists: " + who, null));
        }
    }

    private static String describe(NodeStore.Node node) {
        return "%s (%s) has list %016x, with %d entries"
                .formatted(node.address(), node.id(), node.blockList(), node.entries());
    }
}
