package dev.assay.ports.in.auth;

import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Party;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Secret;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.in.cache.Revised;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.TokenStore;
import dev.assay.ports.out.store.UserStore;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds whom a bearer token stands for, with the grants that they have now. */
public final class IdentifyCaller {
    private static final int MOST_REMEMBERED = 10_000;

    private final TokenStore tokens;
    private final CourierStore couriers;
    private final UserStore users;
    private final ManageSettings settings;
    private final Clock clock;

    /** Tokens already looked up, forgotten whenever anything about access changes. */
    private final Revised<Map<String, Bearer>> remembered;

    private record Bearer(
            Requester requester, Networks sources, @Nullable Instant expiresAt) {}

    public IdentifyCaller(
            TokenStore tokens,
            CourierStore couriers,
            UserStore users,
            ManageSettings settings,
            Revisions revisions,
            Clock clock) {
        this.tokens = tokens;
        this.couriers = couriers;
        this.users = users;
        this.settings = settings;
        this.clock = clock;
        this.remembered = new Revised<>(revisions, Revisions.Topic.ACCESS, revision -> new ConcurrentHashMap<>());
    }

    /** The caller's address is asked for only when the token is bound to some. */
    public Requester identify(Secret token, Supplier<@Nullable IpAddress> from) {
        Map<String, Bearer> known = remembered.get();
        String hash = token.hash();
        Bearer bearer = known.get(hash);
        if (bearer == null) {
            bearer = tokens.find(hash).flatMap(this::bearerOf).orElseThrow(IdentifyCaller::invalid);
            if (known.size() >= MOST_REMEMBERED) {
                known.clear();
            }
            known.put(hash, bearer);
        }
        if (bearer.expiresAt() != null && !clock.instant().isBefore(bearer.expiresAt())) {
            throw invalid();
        }
        if (!bearer.sources().isEmpty() && !bearer.sources().contains(from.get())) {
            throw invalid();
        }
        return bearer.requester();
    }

    /** Makes the token the node's administrator token, in place of any that the node had before. */
    public void enrolAdministrator(String nodeId, Secret token) {
        if (tokens.find(token.hash()).isEmpty()) {
            tokens.replace(
                    new TokenStore.Token(token.hash(), TokenStore.Holder.ADMINISTRATOR, nodeId, null),
                    AuditEvent.of(clock.instant(), Party.SERVER, "admin_token.set", nodeId, ""));
        }
    }

    private Optional<Bearer> bearerOf(TokenStore.Token token) {
        return switch (token.holder()) {
            case ADMINISTRATOR -> Optional.of(new Bearer(Requester.ADMINISTRATOR, Networks.NONE, token.expiresAt()));
            case USER ->
                users.find(UUID.fromString(token.holderId()))
                        .filter(UserRecord::enabled)
                        .map(user -> new Bearer(user.asRequester(), Networks.NONE, token.expiresAt()));
            case COURIER ->
                couriers.find(UUID.fromString(token.holderId()))
                        .filter(CourierRecord::enabled)
                        .filter(courier -> settings.current()
                                .forbidding(courier.trust().method())
                                .isEmpty())
                        .map(courier -> new Bearer(courier.asRequester(), courier.sources(), token.expiresAt()));
        };
    }

    private static RefusedException invalid() {
        return new RefusedException(RefusedException.Reason.UNAUTHENTICATED, "the token is not valid, or has expired");
    }
}
