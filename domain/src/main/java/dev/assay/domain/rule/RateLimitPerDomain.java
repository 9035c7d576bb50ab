package dev.assay.domain.rule;

import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.scope.Name;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Limits how many certificates a name gets in a rolling window. */
public record RateLimitPerDomain(int maxCertificates, int periodDays, Per per) implements Rule {

    static final RuleType TYPE = new RuleType(
            "rate_limit_per_domain",
            "Limits how many certificates a name gets in a rolling window.",
            List.of(
                    ValueSpec.number("max_certificates", "The most certificates in the window."),
                    ValueSpec.number("period_days", "The length of the window in days."),
                    ValueSpec.choice(
                                    "per",
                                    "What is counted: each name (the default), or all names of a registered domain together.",
                                    List.of(Per.values()))
                            .optional()),
            RateLimitPerDomain::from);

    static RateLimitPerDomain from(RuleValues values) {
        return new RateLimitPerDomain(
                values.positiveInt("max_certificates", Integer.MAX_VALUE),
                values.positiveInt("period_days", OrderOptions.MAX_VALIDITY_DAYS),
                values.optional("per", word -> Keywords.parse(Per.class, "way of counting", word))
                        .orElse(Per.NAME));
    }

    @Override
    public void check(CertificateRequest request, RuleContext context, Findings findings) {
        for (String key : distinctKeys(context)) {
            List<Instant> issued = context.issued(key, periodDays, maxCertificates);
            if (issued.size() < maxCertificates) {
                continue;
            }
            Instant next = issued.get(maxCertificates - 1).plus(periodDays, ChronoUnit.DAYS);
            if (context.now().isBefore(next)) {
                findings.add(
                        Field.SANS,
                        "%s has reached its limit of %d certificates in %d days; the next is allowed at %s"
                                .formatted(
                                        Printable.quoted(RateKeys.subjectOf(key)), maxCertificates, periodDays, next));
            }
        }
    }

    /** The keys under which this rule counts the request's names that are in scope. */
    public Set<String> keys(RuleContext context) {
        return new LinkedHashSet<>(distinctKeys(context));
    }

    private Collection<String> distinctKeys(RuleContext context) {
        // The names differ from each other, so only a registered domain can come twice.
        Collection<String> keys =
                per == Per.NAME ? new ArrayList<>(context.names().size()) : new LinkedHashSet<>();
        for (Name name : context.names()) {
            if (context.scope().overlaps(name)) {
                String shared =
                        per == Per.REGISTERED_DOMAIN ? RateKeys.ofRegisteredDomain(name, context.authority()) : null;
                keys.add(shared != null ? shared : RateKeys.ofName(name));
            }
        }
        return keys;
    }

    /** What is counted together. A name with no registered domain is always counted alone. */
    public enum Per {
        NAME,
        REGISTERED_DOMAIN;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    @Override
    public RuleType type() {
        return TYPE;
    }

    @Override
    public Map<String, List<String>> values() {
        return Map.of(
                "max_certificates",
                List.of(Integer.toString(maxCertificates)),
                "period_days",
                List.of(Integer.toString(periodDays)),
                "per",
                per == Per.NAME ? List.of() : List.of(per.toString()));
    }
}
