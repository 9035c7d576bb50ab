package dev.assay.ports.in.bridge;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.bridge.BridgeRecord;
import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Handles;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.out.store.BridgeStore;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/** Registers and deletes Bridges. */
public final class ManageBridges {
    private static final String TOKEN_PREFIX = "assay_bridge_";

    private final BridgeStore store;
    private final URI serverUrl;
    private final Authorities authorities;
    private final Clock clock;
    private final SecureRandom random;

    /**
     * A Bridge with the token that was just made for it, which is never shown again.
     *
     * @param config the {@code bridge.yaml} with which it can run
     */
    public record Registered(BridgeRecord bridge, Secret token, Secret config) {}

    public ManageBridges(BridgeStore store, URI serverUrl, Authorities authorities, Clock clock, SecureRandom random) {
        this.store = store;
        this.serverUrl = serverUrl;
        this.authorities = authorities;
        this.clock = clock;
        this.random = random;
    }

    public Registered add(Requester caller, String name) {
        caller.require(Permission.MANAGE_PKI);
        BridgeRef ref = new BridgeRef(UUID.randomUUID(), Handles.checked("bridge name", name));
        BridgeRecord bridge = new BridgeRecord(ref, clock.instant().truncatedTo(ChronoUnit.MILLIS), null);
        Secret token = Secret.generate(TOKEN_PREFIX, random);
        Secret config = configuration(name, token);
        store.add(bridge, token.hash(), event(caller, "bridge.added", ref));
        return new Registered(bridge, token, config);
    }

    public BridgeRecord show(Requester caller, String name) {
        caller.require(Permission.MANAGE_PKI);
        return store.findByName(name).orElseThrow(() -> RefusedException.notFound("bridge", name));
    }

    public Page<BridgeRecord> list(Requester caller, PageRequest page) {
        caller.require(Permission.MANAGE_PKI);
        return store.list(page);
    }

    /** The orders that came through it keep its name. */
    public void delete(Requester caller, String name) {
        BridgeRef ref = show(caller, name).ref();
        store.delete(ref.id(), event(caller, "bridge.deleted", ref));
    }

    private Secret configuration(String name, Secret token) {
        String root = Pem.certificates(List.of(authorities.current().foundingRoot()));
        return new Secret("""
                # Configuration of the Bridge %s. Keep it readable by the Bridge's user alone.
                listen: 127.0.0.1:8444    # 0.0.0.0:8444 lets other hosts in
                upstream: %s
                token: %s
                ca_pem: |
                %s""".formatted(name, serverUrl, token.reveal(), root.indent(2)));
    }

    private AuditEvent event(Requester caller, String action, BridgeRef bridge) {
        return AuditEvent.of(clock.instant(), caller.party(), action, bridge.name(), "id " + bridge.id());
    }
}
