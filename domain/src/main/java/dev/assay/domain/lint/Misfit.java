package dev.assay.domain.lint;

import dev.assay.domain.decision.Issuers;
import dev.assay.domain.policy.Action;
import dev.assay.domain.rule.BlockIpInSan;
import dev.assay.domain.rule.EnforceDomainSuffix;
import dev.assay.domain.rule.EnforceIntegrationCa;
import dev.assay.domain.rule.EnforceRenewalWindow;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.rule.SetCertificateAuthority;
import dev.assay.domain.scope.HostPattern;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.Printable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a rule that does not fit its own policy's domains or actions, or the server's CAs. */
final class Misfit {

    private Misfit() {}

    static @Nullable Finding of(Side side, Issuers issuers) {
        Rule rule = side.rule();
        Scope scope = side.policy().domains();
        if (rule instanceof EnforceRenewalWindow && !side.policy().actions().contains(Action.RENEW)) {
            return finding(
                    side,
                    side.severity(),
                    "idle_renewal_window",
                    "can never act: the policy's actions leave out " + Action.RENEW);
        }
        if (rule instanceof EnforceDomainSuffix suffix && !scope.isEverything()) {
            return ofSuffix(side, suffix.suffix(), scope);
        }
        if (rule instanceof BlockIpInSan
                && !scope.isEverything()
                && scope.domains().isEmpty()) {
            return finding(
                    side,
                    side.severity(),
                    "scope_blocked",
                    "refuses addresses, but the policy's domains are only " + scope);
        }
        if (rule instanceof SetCertificateAuthority set && issuers.find(set.certificateAuthorityId()) == null) {
            return unknownAuthority(side, set.certificateAuthorityId(), issuers);
        }
        if (rule instanceof EnforceIntegrationCa named
                && !issuers.anyExists()
                && issuers.all().stream().noneMatch(issuer -> issuer.name().equals(named.integrationCa()))) {
            return unknownAuthority(side, named.integrationCa(), issuers);
        }
        return null;
    }

    private static @Nullable Finding ofSuffix(Side side, String suffix, Scope scope) {
        List<String> outside = scope.entries().stream()
                .filter(entry -> !Suffixes.admits(suffix, HostPattern.parse(entry)))
                .toList();
        if (outside.isEmpty()) {
            return null;
        }
        return finding(
                side,
                outside.size() == scope.entries().size() ? side.severity() : Finding.Severity.WARNING,
                "suffix_outside_scope",
                "demands the suffix %s, which no name of its domains %s has".formatted(suffix, Scope.parse(outside)));
    }

    private static Finding unknownAuthority(Side side, String wanted, Issuers issuers) {
        String known = issuers.all().stream()
                .map(issuer -> Printable.quoted(issuer.name()) + " (id " + issuer.id() + ")")
                .collect(Collectors.joining(", "));
        return finding(
                side,
                side.severity(),
                "unknown_authority",
                "demands the CA %s, but the server has only %s".formatted(Printable.quoted(wanted), known));
    }

    private static Finding finding(Side side, Finding.Severity severity, String code, String fault) {
        return new Finding(severity, code, List.of(side.policy().name()), side + " " + fault);
    }
}
