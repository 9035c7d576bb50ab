package dev.assay.domain.lint;

import dev.assay.domain.decision.Issuers;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.Subject;
import dev.assay.domain.rule.BlockCaFlag;
import dev.assay.domain.rule.EnforceAlgorithm;
import dev.assay.domain.rule.EnforceCertificatePurpose;
import dev.assay.domain.rule.EnforceDomainSuffix;
import dev.assay.domain.rule.EnforceIntegrationCa;
import dev.assay.domain.rule.EnforceKeyUsage;
import dev.assay.domain.rule.EnforceMaxValidity;
import dev.assay.domain.rule.EnforceMinValidity;
import dev.assay.domain.rule.EnforceValues;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.rule.SetCertificateAuthority;
import dev.assay.domain.text.Printable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Why no request can keep two rules at once: what the first demands, and what the second does. */
record Clash(String code, String first, String second) {

    /** Looks at the rules in this order only; the caller tries both. */
    static @Nullable Clash between(Rule a, Rule b, Issuers issuers) {
        if (a instanceof EnforceMinValidity min && b instanceof EnforceMaxValidity max) {
            return min.minDays() > max.maxDays()
                    ? new Clash(
                            "minimum_above_maximum", "at least " + min.minDays() + " days", "at most " + max.maxDays())
                    : null;
        }
        if (a instanceof EnforceValues x && b instanceof EnforceValues y) {
            return ofSubjects(x.subject(), y.subject());
        }
        if (a instanceof EnforceDomainSuffix x && b instanceof EnforceDomainSuffix y) {
            return Suffixes.meet(x.suffix(), y.suffix())
                    ? null
                    : new Clash("conflicting_suffixes", "the suffix " + x.suffix(), y.suffix());
        }
        if (a instanceof EnforceAlgorithm x && b instanceof EnforceAlgorithm y) {
            Set<EnforceAlgorithm.Algorithm> both = EnumSet.of(x.algorithm(), y.algorithm());
            return both.size() == 1 || both.contains(EnforceAlgorithm.Algorithm.ANY)
                    ? null
                    : new Clash(
                            "conflicting_algorithms", "an " + x.algorithm() + " key", "an " + y.algorithm() + " key");
        }
        if (a instanceof EnforceCertificatePurpose purpose) {
            return ofPurpose(purpose.purpose(), b);
        }
        if (a instanceof EnforceKeyUsage usage) {
            return ofKeyUsages(usage.required().key(), b);
        }
        return ofAuthorities(a, b, issuers);
    }

    private static @Nullable Clash ofSubjects(Subject a, Subject b) {
        List<String> first = new ArrayList<>();
        List<String> second = new ArrayList<>();
        for (Subject.Attribute attribute : a.attributes()) {
            for (String other : b.values(attribute.field())) {
                if (!other.equals(attribute.value())) {
                    first.add("the " + attribute.field() + " " + Printable.quoted(attribute.value()));
                    second.add(Printable.quoted(other));
                }
            }
        }
        return first.isEmpty()
                ? null
                : new Clash("conflicting_values", String.join(" and ", first), String.join(" and ", second));
    }

    private static @Nullable Clash ofPurpose(EnforceCertificatePurpose.Purpose purpose, Rule b) {
        if (b instanceof EnforceCertificatePurpose other && other.purpose() != purpose) {
            return new Clash(
                    "conflicting_purposes",
                    "the purpose " + purpose,
                    other.purpose().toString());
        }
        if (b instanceof EnforceKeyUsage usage) {
            for (ExtendedKeyUsage required : usage.required().extended()) {
                if (required != purpose.usage()) {
                    return new Clash(
                            "purpose_against_usage", purpose.usage() + " and nothing else", required.toString());
                }
            }
        }
        return null;
    }

    private static @Nullable Clash ofKeyUsages(Set<KeyUsage> required, Rule b) {
        if (b instanceof BlockCaFlag && required.contains(KeyUsage.KEY_CERT_SIGN)) {
            return new Clash("usage_against_ca_flag", "keyCertSign", "an end-entity certificate");
        }
        if (b instanceof EnforceAlgorithm key) {
            List<KeyUsage> impossible = switch (key.algorithm()) {
                case RSA -> List.of(KeyUsage.KEY_AGREEMENT);
                case ECDSA -> List.of(KeyUsage.KEY_ENCIPHERMENT, KeyUsage.DATA_ENCIPHERMENT);
                case ANY -> List.of();
            };
            for (KeyUsage usage : impossible) {
                if (required.contains(usage)) {
                    return new Clash(
                            "usage_against_algorithm",
                            usage.toString(),
                            "an " + key.algorithm() + " key, which cannot do it");
                }
            }
        }
        return null;
    }

    private static @Nullable Clash ofAuthorities(Rule a, Rule b, Issuers issuers) {
        if (a instanceof EnforceIntegrationCa x && b instanceof EnforceIntegrationCa y) {
            return x.equals(y) ? null : twoAuthorities(x.integrationCa(), y.integrationCa());
        }
        if (!(a instanceof SetCertificateAuthority set)) {
            return null;
        }
        String id = set.certificateAuthorityId();
        Issuer chosen = issuers.find(id);
        if (b instanceof SetCertificateAuthority other && !other.equals(set)) {
            boolean same = chosen != null && chosen.equals(issuers.find(other.certificateAuthorityId()));
            return same ? null : twoAuthorities(id, other.certificateAuthorityId());
        }
        // Only a server knows which name goes with an id.
        if (b instanceof EnforceIntegrationCa named && chosen != null && !issuers.anyExists()) {
            return chosen.name().equals(named.integrationCa())
                    ? null
                    : twoAuthorities(chosen.name(), named.integrationCa());
        }
        return null;
    }

    private static Clash twoAuthorities(String a, String b) {
        return new Clash("conflicting_authorities", "the CA " + Printable.quoted(a), Printable.quoted(b));
    }
}
