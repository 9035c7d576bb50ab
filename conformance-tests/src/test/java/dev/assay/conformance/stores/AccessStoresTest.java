package dev.assay.conformance.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAttemptStore;
import dev.assay.adapters.persistence.store.SqlBridgeStore;
import dev.assay.adapters.persistence.store.SqlCourierStore;
import dev.assay.adapters.persistence.store.SqlNonceStore;
import dev.assay.adapters.persistence.store.SqlSessionStore;
import dev.assay.adapters.persistence.store.SqlSettingsStore;
import dev.assay.adapters.persistence.store.SqlTokenStore;
import dev.assay.adapters.persistence.store.SqlUserStore;
import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Role;
import dev.assay.domain.bridge.BridgeRecord;
import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.settings.Settings;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.out.store.AttemptStore;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.NonceStore;
import dev.assay.ports.out.store.SessionStore;
import dev.assay.ports.out.store.TokenStore;
import dev.assay.ports.out.store.UserStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AccessStoresTest extends StoreContract {

    @Test
    void couriersAndTheirTokens() {
        CourierStore couriers = new SqlCourierStore(here, new StoredRevisions(here));
        TokenStore tokens = new SqlTokenStore(there, new StoredRevisions(there));
        CourierRecord courier = courier(UUID.randomUUID());
        TokenStore.Token token = new TokenStore.Token(
                "t1", TokenStore.Holder.COURIER, courier.id().toString(), NOW);
        TokenStore.Token lasting = new TokenStore.Token(
                "t2", TokenStore.Holder.COURIER, courier.id().toString(), LATER);
        couriers.add(courier, EVENT);

        assertThat(couriers.findByName("web")).contains(courier);
        assertThat(couriers.list(PAGE).items()).containsExactly(courier);
        assertConflict(() -> couriers.add(courier(UUID.randomUUID()), EVENT));
        assertThat(tokens.addForCourier(token, courier, EVENT)).isTrue();
        assertThat(tokens.addForCourier(lasting, courier, EVENT)).isTrue();
        tokens.deleteExpired(LATER);
        assertThat(tokens.find("t1")).isEmpty();
        assertThat(tokens.find("t2")).contains(lasting);

        couriers.delete(courier.id(), EVENT);
        assertThat(tokens.find("t2")).isEmpty();
        assertThat(tokens.addForCourier(token, courier, EVENT)).isFalse();
    }

    @Test
    void nonces() {
        assertThat(nonces(here).key()).isEqualTo(nonces(there).key());
        assertThat(winners(node -> nonces(node).spend("n", NOW))).isOne();

        nonces(here).deleteExpired(NOW);
        assertThat(nonces(there).spend("n", NOW)).isFalse();
        nonces(here).deleteExpired(LATER);
        assertThat(nonces(there).spend("n", NOW)).isTrue();
    }

    @Test
    void failuresAndGuesses() {
        for (Function<Database, AttemptStore> kind :
                List.<Function<Database, AttemptStore>>of(SqlAttemptStore::failures, SqlAttemptStore::guesses)) {
            assertThat(winners(node -> kind.apply(node)
                            .add(
                                    attempt("ann", "10.0.0.1", NOW),
                                    earlier -> earlier.atTarget() < 3,
                                    earlier -> List.of(EVENT))))
                    .isEqualTo(3);
            kind.apply(here).add(attempt("bob", "10.0.0.2", NOW), earlier -> true, earlier -> List.of());
            assertThat(counts(kind.apply(there), attempt("ann", "10.0.0.1", NOW)))
                    .containsExactly(3, 3, 3);
            assertThat(counts(kind.apply(there), attempt("ann", "10.0.0.2", NOW)))
                    .containsExactly(3, 1, 0);
            assertThat(counts(kind.apply(there), attempt("ann", "10.0.0.1", NOW.plusSeconds(2))))
                    .containsExactly(0, 0, 0);

            kind.apply(here).forget("ann", "10.0.0.1");
            assertThat(counts(kind.apply(there), attempt("ann", "10.0.0.2", NOW)))
                    .containsExactly(0, 1, 0);
            kind.apply(here).deleteBefore(LATER);
            assertThat(counts(kind.apply(there), attempt("bob", "10.0.0.2", NOW)))
                    .containsExactly(0, 0, 0);
        }
    }

    private static AttemptStore.Attempt attempt(String target, String source, Instant at) {
        return new AttemptStore.Attempt(target, source, at, Duration.ofSeconds(1));
    }

    /** What the attempt would find before it; it is not recorded. */
    private static List<Integer> counts(AttemptStore store, AttemptStore.Attempt attempt) {
        List<Integer> counts = new ArrayList<>();
        store.add(
                attempt,
                earlier -> {
                    counts.addAll(List.of(earlier.atTarget(), earlier.fromSource(), earlier.atTargetFromSource()));
                    return false;
                },
                earlier -> List.of());
        return counts;
    }

    @Test
    void usersAndTheirSessions() {
        UserStore users = new SqlUserStore(here, new StoredRevisions(here));
        SessionStore sessions = new SqlSessionStore(there);
        UserRecord user = new UserRecord(UUID.randomUUID(), "ann", Role.USER, GRANTS, true, null, NOW, null, null);
        SessionStore.Ticket session = new SessionStore.Ticket("session", user.id(), LATER);
        users.add(user, EVENT);
        sessions.replaceLink(new SessionStore.Ticket("link", user.id(), LATER), EVENT);

        assertThat(users.list(PAGE).items()).containsExactly(user);
        assertThat(winners(node -> new SqlSessionStore(node).redeem("link", "hash", session, EVENT)))
                .isOne();
        assertThat(sessions.holder(SessionStore.Kind.SESSION, "session", NOW).map(UserRecord::id))
                .contains(user.id());
        sessions.deleteExpired(LATER.plusSeconds(1));
        assertThat(sessions.holder(SessionStore.Kind.SESSION, "session", NOW)).isEmpty();
    }

    @Test
    void settings() {
        Settings chosen = new Settings(Map.of(Setting.CERTIFICATE_AUTHENTICATION, false));
        new SqlSettingsStore(here, new StoredRevisions(here)).save(chosen, EVENT);

        assertThat(new SqlSettingsStore(there, new StoredRevisions(there)).load())
                .isEqualTo(chosen);
    }

    @Test
    void bridges() {
        BridgeRef ref = new BridgeRef(UUID.randomUUID(), "site");
        new SqlBridgeStore(here).add(new BridgeRecord(ref, NOW, null), "hash", EVENT);
        new SqlBridgeStore(here).markSeen(ref.id(), LATER);

        assertThat(new SqlBridgeStore(there).findByToken("hash")).contains(new BridgeRecord(ref, NOW, LATER));
        new SqlBridgeStore(here).delete(ref.id(), EVENT);
        assertThat(new SqlBridgeStore(there).list(PAGE).items()).isEmpty();
    }

    private static NonceStore nonces(Database node) {
        return new SqlNonceStore(node, new StoredRevisions(node), RANDOM);
    }

    private static CourierRecord courier(UUID id) {
        return new CourierRecord(
                id,
                "web",
                GRANTS,
                new ClientSecretTrust("id", "hash", null, null),
                Networks.parse(List.of("10.0.0.0/8")),
                true,
                NOW,
                null);
    }
}
