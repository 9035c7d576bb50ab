package dev.assay.ports.in.acme;

import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.challenge.NoChallengeException;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.scope.Name;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.order.GateSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses, before any challenge is set, the identifiers for which the client could never get a certificate. */
public final class ScreenIdentifiers {
    private static final int MOST = 1000;

    private final GateSettings gate;
    private final Challenges challenges;

    public ScreenIdentifiers(GateSettings gate, Challenges challenges) {
        this.gate = gate;
        this.challenges = challenges;
    }

    /** Returns them folded and without repeats, or refuses them with one subproblem for each that fails. */
    List<Identifier> screen(AcmeClient client, List<Identifier> sent) {
        if (sent.isEmpty() || sent.size() > MOST) {
            throw ProblemType.MALFORMED.because("the order has %d identifiers; it needs at least 1, and the limit is %d"
                    .formatted(sent.size(), MOST));
        }
        List<Identifier> identifiers = sent.stream()
                .map(identifier -> new Identifier(identifier.type(), Ascii.fold(identifier.value())))
                .distinct()
                .toList();
        IdentifierAuthority authority = gate.names().get();
        List<Problem> problems = new ArrayList<>();
        for (Identifier identifier : identifiers) {
            Problem problem = problemOf(client, identifier, authority);
            if (problem != null) {
                problems.add(problem.about(identifier));
            }
        }
        if (!problems.isEmpty()) {
            throw new AcmeException(Problem.of("the order is refused", problems, ProblemType.REJECTED_IDENTIFIER));
        }
        return identifiers;
    }

    /** The client as the policy gate is to see it, for an order that was screened. */
    Requester requester(AcmeClient client, List<Identifier> identifiers) {
        return new Requester(client.party(), Role.USER, client.grantsFor(identifiers, gate.serverHosts()));
    }

    /** Whether the client may ask for a well-formed identifier. */
    boolean isGranted(AcmeClient client, Identifier identifier) {
        return client.grantsFor(List.of(identifier), gate.serverHosts())
                .covers(AcmeClient.nameOf(identifier), gate.serverHosts());
    }

    private @Nullable Problem problemOf(AcmeClient client, Identifier identifier, IdentifierAuthority authority) {
        NameCode code = authority.check(identifier);
        if (code != null) {
            return Problem.of(ProblemType.parse(code.problemType()), code + ": " + code.message(identifier.value()));
        }
        Name name = AcmeClient.nameOf(identifier);
        if (!isGranted(client, identifier)) {
            Grants grants = client.grantsFor(List.of(identifier), gate.serverHosts());
            String why = Grants.reachesServer(name, gate.serverHosts())
                    ? " would be valid for this server itself, which only a grant of the server's exact name covers"
                    : " is outside this account's grants, " + Printable.quoted(grants.toString());
            return Problem.of(ProblemType.REJECTED_IDENTIFIER, BaselineCode.NOT_GRANTED + ": " + name.quoted() + why);
        }
        try {
            if (client.needsChallenges()) {
                challenges.policyFor(client).offer(identifier);
            }
            return null;
        } catch (NoChallengeException e) {
            return Problem.of(ProblemType.REJECTED_IDENTIFIER, String.valueOf(e.getMessage()));
        }
    }
}
