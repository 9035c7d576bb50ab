package dev.assay.ports.in.bridge;

import dev.assay.domain.bridge.BridgeRecord;
import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.store.BridgeStore;
import java.time.Clock;
import java.util.Optional;

/** Recognises a Bridge by its token. Nothing is cached, so a deletion holds on every node at once. */
public final class IdentifyBridge {
    private final BridgeStore store;
    private final Clock clock;

    public IdentifyBridge(BridgeStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    public Optional<BridgeRef> find(Secret token) {
        return store.findByToken(token.hash()).map(BridgeRecord::ref);
    }

    public BridgeRef identify(Secret token) {
        return find(token)
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.UNAUTHENTICATED, "this is not the token of a registered Bridge"));
    }

    /** Notes that the Bridge is alive. */
    public BridgeRef heartbeat(Secret token) {
        BridgeRef bridge = identify(token);
        store.markSeen(bridge.id(), clock.instant());
        return bridge;
    }
}
