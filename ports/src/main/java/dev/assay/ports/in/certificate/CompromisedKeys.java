package dev.assay.ports.in.certificate;

import dev.assay.domain.access.Party;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.rule.Field;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.RevocationStore;
import java.util.Optional;
import java.util.Set;

/** The banned keys, held in memory since every order asks. */
public final class CompromisedKeys {
    private final Revised<Set<RevocationStore.Ban>> bans;

    public CompromisedKeys(RevocationStore store, Revisions revisions) {
        this.bans = new Revised<>(revisions, Revisions.Topic.COMPROMISED_KEYS, revision -> store.bans());
    }

    /** The violation of a requester who brings this key, if it is banned. */
    public Optional<Violation> check(SubjectKey key, Party requester) {
        Set<RevocationStore.Ban> banned = bans.get();
        if (banned.isEmpty()) {
            return Optional.empty();
        }
        String fingerprint = key.fingerprint();
        if (banned.contains(new RevocationStore.Ban(fingerprint, RevocationStore.Ban.EVERYONE))
                || banned.contains(new RevocationStore.Ban(fingerprint, requester.key()))) {
            return Optional.of(BaselineCode.COMPROMISED_KEY.at(
                    Field.KEY,
                    "a certificate for this key was revoked because the key is compromised; make a new key"));
        }
        return Optional.empty();
    }
}
