package dev.assay.ports.in.certificate;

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
    private final Revised<Set<String>> bans;

    public CompromisedKeys(RevocationStore store, Revisions revisions) {
        this.bans = new Revised<>(revisions, Revisions.Topic.COMPROMISED_KEYS, revision -> store.bannedKeys());
    }

    /** Whether the key with this {@link SubjectKey#fingerprint()} is banned. */
    public boolean includes(String fingerprint) {
        return bans.get().contains(fingerprint);
    }

    /** The violation of bringing this key, if it is banned. */
    public Optional<Violation> check(SubjectKey key) {
        Set<String> banned = bans.get();
        if (!banned.isEmpty() && banned.contains(key.fingerprint())) {
            return Optional.of(BaselineCode.COMPROMISED_KEY.at(
                    Field.KEY,
                    "a certificate for this key was revoked because the key is compromised; make a new key"));
        }
        return Optional.empty();
    }
}
