package dev.assay.domain.lint;

import dev.assay.domain.decision.Issuers;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.San;
import dev.assay.domain.rule.EnforceMaxValidity;
import dev.assay.domain.rule.EnforceRenewalWindow;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds contradictions within policies, and between those that share a name and an action. */
public final class PolicyLint {

    /** Of each severity. Many policies that all overlap have too many pairs to list. */
    private static final int MOST_FINDINGS = 1000;

    private final Issuers issuers;
    private final Map<Finding.Severity, List<Finding>> found = new EnumMap<>(Finding.Severity.class);
    private long leftOut;

    private PolicyLint(Issuers issuers) {
        this.issuers = issuers;
    }

    /**
     * Lints the draft, in itself and against the others. Errors come first. Disabled policies are passed over.
     *
     * @param others those in force beside it, under other names; what is wrong among them alone is not reported
     */
    public static List<Finding> of(Collection<Policy> draft, Collection<Policy> others, Issuers issuers) {
        Set<String> drafted = draft.stream().map(Policy::name).collect(Collectors.toSet());
        List<Policy> all = Stream.concat(draft.stream(), others.stream())
                .filter(Policy::enabled)
                .sorted(Comparator.comparing(Policy::name))
                .toList();
        PolicyIndex index = PolicyIndex.of(all);
        PolicyLint lint = new PolicyLint(issuers);
        for (Policy policy : all) {
            boolean isDraft = drafted.contains(policy.name());
            if (isDraft) {
                lint.within(policy);
            }
            List<Name> corners = corners(policy.domains());
            for (Policy other : index.applyingTo(corners)) {
                if (isDraft || drafted.contains(other.name())) {
                    lint.between(policy, corners, other);
                }
            }
        }
        return lint.findings();
    }

    private void within(Policy policy) {
        List<Side> sides = Side.allOf(policy);
        for (int i = 0; i < sides.size(); i++) {
            add(Misfit.of(sides.get(i), issuers));
            for (int j = i + 1; j < sides.size(); j++) {
                compare(sides.get(i), sides.get(j), "");
            }
        }
    }

    /** When each policy holds a corner of the other, the pair is met twice, and is taken only in the order of names. */
    private void between(Policy policy, List<Name> corners, Policy other) {
        String shared = shared(policy, corners, other);
        if (shared == null
                || Collections.disjoint(policy.actions(), other.actions())
                || (policy.name().compareTo(other.name()) >= 0
                        && shared(other, corners(other.domains()), policy) != null)) {
            return;
        }
        for (Side a : Side.allOf(policy)) {
            for (Side b : Side.allOf(other)) {
                compare(a, b, "; both apply to " + shared);
            }
        }
    }

    /** Two scopes overlap only if one holds a corner of the other: a domain, an apex or a network's first address. */
    private static List<Name> corners(Scope scope) {
        return Stream.concat(
                        scope.domains().stream().sorted().map(San::dns),
                        scope.networks().stream()
                                .map(network -> San.ip(network.address().toString())))
                .map(Name::of)
                .toList();
    }

    private static @Nullable String shared(Policy policy, List<Name> corners, Policy other) {
        if (policy.domains().isEverything() && other.domains().isEverything()) {
            return "every request";
        }
        return corners.stream()
                .filter(other.domains()::contains)
                .map(Name::value)
                .findFirst()
                .orElse(null);
    }

    private void compare(Side a, Side b, String where) {
        if (!contradict(a, b, where) && !contradict(b, a, where)) {
            checkWindow(a, b, where);
            checkWindow(b, a, where);
        }
    }

    private boolean contradict(Side a, Side b, String where) {
        Clash clash = Clash.between(a.rule(), b.rule(), issuers);
        if (clash != null) {
            add(new Finding(
                    a.severity() == Finding.Severity.ERROR ? b.severity() : Finding.Severity.WARNING,
                    clash.code(),
                    names(a, b),
                    "%s demands %s, but %s demands %s%s".formatted(a, clash.first(), b, clash.second(), where)));
        }
        return clash != null;
    }

    /** Between two policies this is only a warning: the window may still act on names that they do not share. */
    private void checkWindow(Side a, Side b, String where) {
        if (a.rule() instanceof EnforceRenewalWindow window
                && b.rule() instanceof EnforceMaxValidity max
                && b.held().mode() == Mode.HARD
                && window.daysBeforeExpiry() >= max.maxDays()) {
            add(new Finding(
                    where.isEmpty() ? a.severity() : Finding.Severity.WARNING,
                    "idle_renewal_window",
                    names(a, b),
                    "%s opens %d days before expiry and so is always open: %s allows at most %d days%s"
                            .formatted(a, window.daysBeforeExpiry(), b, max.maxDays(), where)));
        }
    }

    private static List<String> names(Side a, Side b) {
        return Stream.of(a.policy().name(), b.policy().name()).distinct().toList();
    }

    private void add(@Nullable Finding finding) {
        if (finding == null) {
            return;
        }
        List<Finding> alike = found.computeIfAbsent(finding.severity(), unused -> new ArrayList<>());
        if (alike.size() < MOST_FINDINGS) {
            alike.add(finding);
        } else {
            leftOut++;
        }
    }

    private List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        found.values().forEach(all::addAll);
        if (leftOut > 0) {
            all.add(new Finding(
                    Finding.Severity.WARNING,
                    "too_many_findings",
                    List.of(),
                    leftOut + " more findings are not listed"));
        }
        return List.copyOf(all);
    }
}
