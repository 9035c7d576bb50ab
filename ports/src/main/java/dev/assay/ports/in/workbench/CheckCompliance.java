package dev.assay.ports.in.workbench;

import dev.assay.domain.access.Party;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.OrderOptions;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.out.pki.PkiReader;
import dev.assay.ports.out.store.Archive;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the live certificates that today's policies, name checks or block list would not let through. */
public final class CheckCompliance {

    private final Archive archive;
    private final ActivePolicies policies;
    private final GateSettings settings;
    private final Authorities authorities;
    private final PkiReader reader;
    private final Clock clock;

    public CheckCompliance(
            Archive archive,
            ActivePolicies policies,
            GateSettings settings,
            Authorities authorities,
            PkiReader reader,
            Clock clock) {
        this.archive = archive;
        this.policies = policies;
        this.settings = settings;
        this.authorities = authorities;
        this.reader = reader;
        this.clock = clock;
    }

    /** Each is judged as it was signed, as a new issuance with no past. The draft may be empty. */
    public Replay check(Requester caller, List<Policy> draft, Replay.Listener listener) {
        caller.require(Permission.OVERSEE);
        DecisionEngine engine = settings.engine(
                PolicyIndex.of(Overlay.of(draft, policies.current()).all()));
        Instant now = clock.instant();
        Circumstances circumstances = new Circumstances(
                now,
                Party.SERVER.key(),
                Grants.ALL,
                Set.of(),
                authorities.current().issuers());
        Grouping grouping = new Grouping(listener, null);
        archive.liveCertificates(now, certificate -> {
            if (!reader.isPrecertificate(certificate.der())) {
                grouping.add(breach(certificate, engine, circumstances));
            }
        });
        return grouping.finish();
    }

    private Replay.@Nullable Hit breach(
            IssuedCertificate certificate, DecisionEngine engine, Circumstances circumstances) {
        ParsedCertificate parsed =
                reader.readCertificates(certificate.der().toArray()).get(0);
        OrderOptions known = new OrderOptions(null, certificate.caId(), null, reader.hasTimestamps(parsed));
        Decision decision =
                engine.recheck(parsed, known, circumstances, History.NONE).decision();
        if (decision.outcome() == Outcome.ALLOWED) {
            return null;
        }
        return new Replay.Hit(
                certificate.serial().hex(),
                certificate.validity().notBefore(),
                certificate.requestedBy(),
                certificate.names(),
                null,
                decision.outcome(),
                decision.violations());
    }
}
