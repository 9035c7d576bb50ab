package dev.assay.domain.acme;

import dev.assay.domain.access.Party;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.scope.Name;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A registration, with the account that it is bound to as that stands now. */
public record AcmeClient(
        Registration registration, @Nullable AcmeAccount account) {

    public AcmeClient {
        if (!Objects.equals(registration.accountId(), account == null ? null : account.id())) {
            throw new IllegalArgumentException("registration " + registration.id() + " is bound to another account");
        }
    }

    public UUID id() {
        return registration.id();
    }

    /** Each registration is a requester of its own, under its account's name. */
    public Party party() {
        String id = id().toString();
        return new Party(Party.Kind.ACME, id, account == null ? id : account.name());
    }

    /** Why it may no longer act; null while it may. */
    public @Nullable String lockOut(ChallengeSettings settings, Predicate<String> isCompromised) {
        if (!registration.active()) {
            return "this account is deactivated";
        }
        if (isCompromised.test(registration.key().fingerprint())) {
            return "this account's key was reported as compromised; register again with a new key";
        }
        if (account != null) {
            return account.enabled() ? null : "the ACME account " + account.name() + " is disabled";
        }
        return settings.openRegistration()
                ? null
                : "challenges.open_registration is now off; register again with a new key and an external account binding; "
                        + AcmeAccount.HOW_TO_BIND;
    }

    public boolean needsChallenges() {
        return account == null || account.terms().challenges();
    }

    public OrderOptions options() {
        return account == null ? OrderOptions.DEFAULTS : account.terms().options();
    }

    /** The words by which a challenge allow-list may name this client. */
    public List<String> aliases() {
        return account == null
                ? List.of(id().toString())
                : List.of(id().toString(), account.id().toString(), account.name());
    }

    /**
     * The grants for an order of these well-formed identifiers. A client with no account gets those alone, less any that
     * would be valid for the server itself, and so no special purpose either.
     */
    public Grants grantsFor(List<Identifier> identifiers, Set<String> serverHosts) {
        if (account != null) {
            return account.terms().grants();
        }
        return Grants.parse(identifiers.stream()
                .filter(identifier -> !Grants.reachesServer(nameOf(identifier), serverHosts))
                .map(Identifier::toString)
                .toList());
    }

    /** A DNS or IP identifier as the name that a certificate would hold. */
    public static Name nameOf(Identifier identifier) {
        return Name.of(identifier.isIp() ? San.ip(identifier.value()) : San.dns(identifier.value()));
    }
}
