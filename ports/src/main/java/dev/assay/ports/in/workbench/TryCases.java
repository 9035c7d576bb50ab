package dev.assay.ports.in.workbench;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.cases.CaseResult;
import dev.assay.ports.in.cases.PastedCases;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.RunCases;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.out.pki.KeyGenerator;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** Runs pasted test cases with the server's settings and block list. */
public final class TryCases {

    private static final int MOST_CASES = 1000;

    private final PastedCases format;
    private final ActivePolicies policies;
    private final GateSettings settings;
    private final KeyGenerator keys;
    private final Clock clock;

    public TryCases(
            PastedCases format, ActivePolicies policies, GateSettings settings, KeyGenerator keys, Clock clock) {
        this.format = format;
        this.policies = policies;
        this.settings = settings;
        this.keys = keys;
        this.clock = clock;
    }

    /** A case that brings no policies of its own meets today's, with the draft, which may be empty, laid over them. */
    public List<CaseResult> run(Requester caller, String casesYaml, List<Policy> draft) {
        caller.require(Permission.OVERSEE);
        List<PolicyCase> cases = format.read("cases", casesYaml);
        if (cases.size() > MOST_CASES) {
            throw new InvalidInputException("there are %d cases; the limit is %d, and 'assay policy test' has none"
                    .formatted(cases.size(), MOST_CASES));
        }
        PolicyIndex usual = PolicyIndex.of(Overlay.of(draft, policies.current()).all());
        RunCases runner = new RunCases(keys, clock.instant());
        List<CaseResult> results = new ArrayList<>();
        for (PolicyCase tested : cases) {
            List<Policy> own = tested.setting().policies();
            results.add(runner.run(tested, settings.engine(own == null ? usual : PolicyIndex.of(own))));
        }
        return results;
    }
}
