package dev.assay.ports.in.auth;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.TokenStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Exchanges a courier's proof of identity for a short-lived token. */
public final class AuthenticateCourier {
    /** How long a courier's token lasts. */
    public static final Duration TOKEN_LIFE = Duration.ofMinutes(10);

    private final CourierStore couriers;
    private final TokenStore tokens;
    private final AuditLog audit;
    private final Clock clock;
    private final SecureRandom random;

    public AuthenticateCourier(
            CourierStore couriers, TokenStore tokens, AuditLog audit, Clock clock, SecureRandom random) {
        this.couriers = couriers;
        this.tokens = tokens;
        this.audit = audit;
        this.clock = clock;
        this.random = random;
    }

    /** Every failure is the same refusal to the caller; the reason goes to the audit log. */
    public Secret authenticate(Proof proof, String peer) {
        CourierRecord courier = Uuids.parse(proof.uuid())
                .flatMap(couriers::find)
                .orElseThrow(() -> failure("unknown", peer, "no courier has this UUID"));
        Instant now = clock.instant();
        String flaw = flaw(courier, proof, now);
        if (flaw != null) {
            throw failure(courier.name(), peer, flaw);
        }
        Secret token = Secret.generate("assay_token_", random);
        TokenStore.Token stored = new TokenStore.Token(
                token.hash(), TokenStore.Holder.COURIER, courier.id().toString(), now.plus(TOKEN_LIFE));
        AuditEvent event = AuditEvent.of(now, courier.party(), "auth.succeeded", courier.name(), "from " + peer);
        if (!tokens.addForCourier(stored, courier, event)) {
            throw failure(courier.name(), peer, "the courier changed while it was authenticating");
        }
        return token;
    }

    private static @Nullable String flaw(CourierRecord courier, Proof proof, Instant now) {
        if (!courier.enabled()) {
            return "the courier is disabled";
        }
        if (!courier.trust().method().toString().equals(Ascii.fold(proof.method()))) {
            return "the method is not the record's, " + courier.trust().method();
        }
        boolean accepted = courier.trust() instanceof ClientSecretTrust trust
                && proof.clientId() != null
                && proof.clientSecret() != null
                && trust.accepts(proof.clientId(), proof.clientSecret(), now);
        return accepted ? null : "wrong client id or secret";
    }

    private RefusedException failure(String courier, String peer, String reason) {
        audit.append(new AuditEvent(clock.instant(), peer, "auth.failed", courier, reason));
        return new RefusedException(RefusedException.Reason.UNAUTHENTICATED, "authentication failed");
    }
}
