package dev.assay.domain.audit;

import dev.assay.domain.access.Party;
import dev.assay.domain.text.Printable;
import java.time.Instant;

/**
 * One thing that happened. No part of it may hold a secret.
 *
 * @param actor who did it, for people to read
 * @param action a dotted word such as {@code policy.applied}
 * @param target the id or name of what it was done to
 */
public record AuditEvent(Instant at, String actor, String action, String target, String detail) {

    public AuditEvent {
        actor = Printable.of(actor);
        target = Printable.of(target);
        detail = Printable.of(detail);
    }

    public static AuditEvent of(Instant at, Party actor, String action, String target, String detail) {
        return new AuditEvent(at, actor.toString(), action, target, detail);
    }
}
