package dev.assay.ports.out.peer;

import java.time.Duration;

/** How work on an order waits. */
public interface Waiter {
    /**
     * Returns after that long.
     *
     * @throws PeerException as soon as this node must give the order up
     */
    void pause(Duration time);
}
