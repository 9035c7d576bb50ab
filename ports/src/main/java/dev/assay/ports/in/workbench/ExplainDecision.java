package dev.assay.ports.in.workbench;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.access.Requester;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.Explanation;
import dev.assay.domain.decision.Rerun;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.Submission;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.order.FindOrders;
import dev.assay.ports.in.order.GateSettings;
import dev.assay.ports.in.order.PolicyGate;
import dev.assay.ports.in.policy.ActivePolicies;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.PolicySet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells a caller why its request would get, or an order that it may see got, its decision. */
public final class ExplainDecision {

    private final PolicyGate gate;
    private final GateSettings settings;
    private final ActivePolicies policies;
    private final FindOrders orders;
    private final Authorities authorities;

    public ExplainDecision(
            PolicyGate gate,
            GateSettings settings,
            ActivePolicies policies,
            FindOrders orders,
            Authorities authorities) {
        this.gate = gate;
        this.settings = settings;
        this.policies = policies;
        this.orders = orders;
        this.authorities = authorities;
    }

    /** Nothing is signed or stored. */
    public Explained request(Requester caller, Submission submission) {
        PolicySet inForce;
        Evaluation evaluation;
        do {
            inForce = policies.current();
            evaluation = gate.preview(caller, submission);
        } while (policies.current().revision() != inForce.revision());
        Map<String, Integer> versions = new TreeMap<>();
        for (String name : evaluation.decision().policies()) {
            versions.put(
                    name, requireNonNull(inForce.byName().get(name)).version().version());
        }
        return new Explained(evaluation.decision(), evaluation.explanation(), versions);
    }

    /** The rules are those of the order's time, and each one's result is the one that was stored. */
    public Explained order(Requester caller, String id) {
        Order order = orders.show(caller, id).order();
        Map<String, Integer> versions = new TreeMap<>();
        List<Policy> applied = new ArrayList<>();
        for (String name : order.decision().policies()) {
            ActivePolicy then = policies.asOf(name, order.ruling().policyRevision());
            versions.put(name, then.version().version());
            applied.add(then.policy());
        }
        Explanation rerun = new Rerun(settings.engine(PolicyIndex.of(applied)), applied)
                .explain(PastOrders.of(order, authorities.current().issuers()));
        List<Explanation.AppliedPolicy> explained = rerun.policies().stream()
                .map(policy -> withStoredResults(policy, order.decision()))
                .toList();
        return new Explained(
                order.decision(),
                new Explanation(
                        order.ruling().action(), explained, order.decision().applied()),
                versions);
    }

    /** The past that the rules saw is gone, and CAs change, so the rerun's own results count only to tell twins apart. */
    private static Explanation.AppliedPolicy withStoredResults(Explanation.AppliedPolicy policy, Decision stored) {
        List<Explanation.RuleResult> results = new ArrayList<>();
        for (Explanation.RuleResult rule : policy.rules()) {
            List<Violation> own = stored.violations().stream()
                    .filter(violation -> policy.name().equals(violation.policy()))
                    .filter(violation -> sourcesOf(violation, policy.rules()).contains(rule))
                    .distinct()
                    .toList();
            results.add(new Explanation.RuleResult(rule.type(), rule.mode(), rule.values(), own));
        }
        return new Explanation.AppliedPolicy(policy.name(), policy.through(), results);
    }

    /** A policy may hold a rule twice, such as a daily and a weekly limit. */
    private static List<Explanation.RuleResult> sourcesOf(Violation violation, List<Explanation.RuleResult> rules) {
        List<Explanation.RuleResult> twins = rules.stream()
                .filter(rule -> rule.type().equals(violation.code()) && rule.mode() == violation.mode())
                .toList();
        return Stream.<Predicate<Explanation.RuleResult>>of(
                        rule -> rule.violations().contains(violation), rule -> quotesValuesOf(violation, rule))
                .map(test -> twins.stream().filter(test).toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(twins);
    }

    /** The rules that depend on the past put their numbers in their messages, each before its unit. */
    private static boolean quotesValuesOf(Violation violation, Explanation.RuleResult rule) {
        return rule.values().entrySet().stream()
                .filter(value ->
                        !value.getKey().equals("per") && !value.getValue().isEmpty())
                .allMatch(value -> violation
                        .message()
                        .contains(" " + value.getValue().get(0)
                                + (value.getKey().contains("days") ? " days" : " certificates")));
    }
}
