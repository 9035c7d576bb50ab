package dev.assay.ports.in.order;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.order.Order;
import dev.assay.domain.text.Uuids;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.in.certificate.CompromisedKeys;
import dev.assay.ports.in.settings.ManageSettings;
import dev.assay.ports.out.acme.RegistrationStore;
import dev.assay.ports.out.store.CourierStore;
import dev.assay.ports.out.store.UserStore;
import java.util.Optional;
import java.util.UUID;

/** Asks whether a requester is still entitled to an order that has had to wait. */
public final class RequesterStanding {

    private final CourierStore couriers;
    private final UserStore users;
    private final RegistrationStore registrations;
    private final ManageSettings settings;
    private final ChallengeSettings challenges;
    private final CompromisedKeys compromised;
    private final PolicyGate gate;

    public RequesterStanding(
            CourierStore couriers,
            UserStore users,
            RegistrationStore registrations,
            ManageSettings settings,
            ChallengeSettings challenges,
            CompromisedKeys compromised,
            PolicyGate gate) {
        this.challenges = challenges;
        this.compromised = compromised;
        this.couriers = couriers;
        this.users = users;
        this.registrations = registrations;
        this.settings = settings;
        this.gate = gate;
    }

    /** Why the order may no longer end in a certificate. */
    Optional<String> lapse(Order order) {
        Party party = order.requestedBy();
        Optional<Requester> requester = present(party);
        if (requester.isEmpty()) {
            return Optional.of(party + " was disabled or removed while the order waited");
        }
        return gate.preview(requester.get(), order.submission()).decision().violations().stream()
                .filter(violation -> violation.code().equals(BaselineCode.NOT_GRANTED.toString()))
                .findFirst()
                .map(violation -> party + " lost a grant while the order waited (" + violation.message() + ")");
    }

    private Optional<Requester> present(Party party) {
        if (party.key().equals(Requester.ADMINISTRATOR.party().key())) {
            return Optional.of(Requester.ADMINISTRATOR);
        }
        Optional<UUID> id = Uuids.parse(party.id());
        return switch (party.kind()) {
            case COURIER ->
                id.flatMap(couriers::find)
                        .filter(courier -> courier.enabled()
                                && settings.current()
                                        .forbidding(courier.trust().method())
                                        .isEmpty())
                        .map(CourierRecord::asRequester);
            case USER -> id.flatMap(users::find).filter(UserRecord::enabled).map(UserRecord::asRequester);
            case ACME -> id.flatMap(registrations::find).flatMap(this::present);
            case SERVER -> Optional.empty();
        };
    }

    /** A client with no account has proved its names, and has no grants to lose. */
    private Optional<Requester> present(AcmeClient client) {
        AcmeAccount account = client.account();
        if (client.lockOut(challenges, compromised::includes) != null) {
            return Optional.empty();
        }
        return Optional.of(new Requester(
                client.party(),
                Role.USER,
                account == null ? Grants.ALL : account.terms().grants()));
    }
}
