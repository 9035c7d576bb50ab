package dev.assay.domain.courier;

import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Party;
import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Handles;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A registered courier.
 *
 * @param sources the networks from which it may call; none means any
 * @param lastSeen when it last authenticated
 */
public record CourierRecord(
        UUID id,
        String name,
        Grants grants,
        Trust trust,
        Networks sources,
        boolean enabled,
        Instant createdAt,
        @Nullable Instant lastSeen) {

    public CourierRecord {
        Handles.checked("courier name", name);
    }

    public Party party() {
        return new Party(Party.Kind.COURIER, id.toString(), name);
    }

    public Requester asRequester() {
        return new Requester(party(), Role.USER, grants);
    }

    public CourierRecord withGrants(Grants changed) {
        return new CourierRecord(id, name, changed, trust, sources, enabled, createdAt, lastSeen);
    }

    public CourierRecord withTrust(Trust changed) {
        return new CourierRecord(id, name, grants, changed, sources, enabled, createdAt, lastSeen);
    }

    public CourierRecord withSources(Networks changed) {
        return new CourierRecord(id, name, grants, trust, changed, enabled, createdAt, lastSeen);
    }

    public CourierRecord withEnabled(boolean changed) {
        return new CourierRecord(id, name, grants, trust, sources, changed, createdAt, lastSeen);
    }
}
