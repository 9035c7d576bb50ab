package dev.assay.ports.out.store;

import java.time.Instant;
import java.util.List;

/** What the nodes that share a database last said of themselves. */
public interface NodeStore {

    /**
     * One node's word.
     *
     * @param id is new with each start, so that nodes whose directories are copies of one another are told apart
     * @param address names the node for people
     * @param blockList the fingerprint of the block list that is in force there
     * @param entries how many that list has
     * @param since from when it has been in force
     */
    record Node(String id, String address, long blockList, int entries, Instant since, Instant seenAt) {}

    /** Records the node's word, forgets all nodes not heard from since the given moment, and returns the rest. */
    List<Node> report(Node node, Instant heardSince);
}
