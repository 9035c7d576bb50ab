package dev.assay.ports.out.store;

import java.time.Instant;
import java.util.List;

/** What the nodes that share a database last said of themselves. */
public interface NodeStore {

    /**
     * One node's word.
     *
     * @param blockList the fingerprint of the block list that is in force there
     * @param entries how many that list has
     * @param since from when it has been in force
     */
    record Node(String id, String address, long blockList, int entries, Instant since) {}

    /** Records the node's word, forgets all nodes not heard from since the given moment, and returns the rest by id. */
    List<Node> report(Node node, Instant now, Instant heardSince);
}
