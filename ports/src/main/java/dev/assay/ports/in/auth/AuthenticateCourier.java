package dev.assay.ports.in.auth;

import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.courier.CertificateTrust;
import dev.assay.domain.courier.ClientSecretTrust;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.courier.FederatedTrust;
import dev.assay.domain.courier.Trust;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.text.Secret;
import dev.assay.domain.text.Uuids;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.TokenStore;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Exchanges a courier's proof of identity for a short-lived token. */
public final class AuthenticateCourier {
    /** How long a courier's token lasts. */
    public static final Duration TOKEN_LIFE = Duration.ofMinutes(10);

    private final CourierStore couriers;
    private final TokenStore tokens;
    private final ManageSettings settings;
    private final TokenProofs tokenProofs;
    private final CertificateProofs certificateProofs;
    private final FailureThrottle failures;
    private final Clock clock;
    private final SecureRandom random;

    public AuthenticateCourier(
            CourierStore couriers,
            TokenStore tokens,
            ManageSettings settings,
            TokenProofs tokenProofs,
            CertificateProofs certificateProofs,
            FailureThrottle failures,
            Clock clock,
            SecureRandom random) {
        this.couriers = couriers;
        this.tokens = tokens;
        this.settings = settings;
        this.tokenProofs = tokenProofs;
        this.certificateProofs = certificateProofs;
        this.failures = failures;
        this.clock = clock;
        this.random = random;
    }

    /** Every failure is the same refusal to the caller; the reason goes to the audit log. */
    public Secret authenticate(Proof proof, @Nullable IpAddress from) {
        String source = Objects.toString(from, "an unknown address");
        CourierRecord courier = Uuids.parse(proof.uuid())
                .flatMap(couriers::find)
                .orElseThrow(() -> failures.refuse(null, source, "no courier has this UUID"));
        Instant now = clock.instant();
        try {
            admit(courier, proof, from);
            verify(courier.trust(), proof, now);
        } catch (BadProofException e) {
            throw failures.refuse(courier, source, String.valueOf(e.getMessage()));
        }
        Secret token = Secret.generate("assay_token_", random);
        TokenStore.Token stored = new TokenStore.Token(
                token.hash(), TokenStore.Holder.COURIER, courier.id().toString(), now.plus(TOKEN_LIFE));
        AuditEvent event = AuditEvent.of(now, courier.party(), "auth.succeeded", courier.name(), "from " + source);
        if (!tokens.addForCourier(stored, courier, event)) {
            throw failures.refuse(courier, source, "the courier changed while it was authenticating");
        }
        return token;
    }

    private void admit(CourierRecord courier, Proof proof, @Nullable IpAddress from) {
        AuthMethod method = courier.trust().method();
        if (!courier.enabled()) {
            throw new BadProofException("the courier is disabled");
        }
        if (!method.answersTo(proof.method())) {
            throw new BadProofException("the method is not the record's, " + method);
        }
        Optional<Setting> forbidding = settings.current().forbidding(method);
        if (forbidding.isPresent()) {
            throw new BadProofException("the setting " + forbidding.get() + " is off");
        }
        if (!courier.sources().admits(from)) {
            throw new BadProofException("the address is not among the courier's sources");
        }
    }

    private void verify(Trust trust, Proof proof, Instant now) {
        if (trust instanceof FederatedTrust federated) {
            tokenProofs.check(federated, proof, now);
        } else if (trust instanceof CertificateTrust certificate) {
            certificateProofs.check(certificate, proof, now);
        } else if (!(trust instanceof ClientSecretTrust secret
                && proof.clientId() != null
                && proof.clientSecret() != null
                && secret.accepts(proof.clientId(), proof.clientSecret(), now))) {
            throw new BadProofException("wrong client id or secret");
        }
    }
}
