package dev.assay.domain.decision;

import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.rule.EnforceMaxValidity;
import dev.assay.domain.rule.EnforceMinValidity;
import dev.assay.domain.rule.EnforceValues;
import dev.assay.domain.rule.Field;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.Rule;
import dev.assay.domain.rule.SetCertificateAuthority;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the policies that apply put into a request before any rule checks it. */
final class Fills {

    private static final int DEFAULT_DAYS = 90;
    private static final List<SubjectField> FIELDS = List.of(SubjectField.values());

    /** The value breaks ties, so that the order of rules within a policy means nothing. */
    private static final Comparator<Offer> PRECEDENCE =
            Comparator.comparing(Offer::mode).thenComparing(Offer::policy).thenComparing(Offer::value);

    private record Offer(Mode mode, String policy, String value) {}

    private final Map<SubjectField, Offer> subject = new EnumMap<>(SubjectField.class);
    private @Nullable Offer authority;
    private int minDays = 1;
    private int maxDays = OrderOptions.MAX_VALIDITY_DAYS;

    Fills(List<Policy> policies) {
        for (Policy policy : policies) {
            for (PolicyRule held : policy.rules()) {
                note(held.rule(), held.mode(), policy.name());
            }
        }
    }

    /** The subject, with its empty fields filled. */
    Subject subject(Subject sent, Map<String, String> applied) {
        if (subject.isEmpty()) {
            return sent;
        }
        List<Subject.Attribute> attributes = new ArrayList<>(FIELDS.size());

        for (SubjectField field : FIELDS) {
            Offer offer = subject.get(field);
            if (offer != null && sent.count(field) == 0) {
                attributes.add(new Subject.Attribute(field, offer.value()));
                applied.put(Field.of(field).toString(), offer.value());
            }
        }
        attributes.addAll(sent.attributes());
        return new Subject(attributes);
    }

    /** The id or name of the CA that the order or a policy chose; null when it is left to the default. */
    @Nullable
    String authority(OrderOptions options, Map<String, String> applied) {
        if (options.certificateAuthority() != null || authority == null) {
            return options.certificateAuthority();
        }
        applied.put(Field.CERTIFICATE_AUTHORITY.toString(), authority.value());
        return authority.value();
    }

    /** The days that the order asks for, or else the default moved into the range that the hard rules allow. */
    int days(OrderOptions options, Map<String, String> applied) {
        Integer asked = options.validityDays();
        if (asked != null) {
            return asked;
        }
        int days = Math.min(Math.max(DEFAULT_DAYS, minDays), maxDays);
        if (days != DEFAULT_DAYS) {
            applied.put(Field.VALIDITY_DAYS.toString(), Integer.toString(days));
        }
        return days;
    }

    private void note(Rule rule, Mode mode, String policy) {
        if (rule instanceof EnforceValues values) {
            for (Subject.Attribute attribute : values.subject().attributes()) {
                subject.merge(attribute.field(), new Offer(mode, policy, attribute.value()), Fills::first);
            }
        } else if (rule instanceof SetCertificateAuthority set) {
            authority = first(authority, new Offer(mode, policy, set.certificateAuthorityId()));
        } else if (mode == Mode.HARD && rule instanceof EnforceMaxValidity max) {
            maxDays = Math.min(maxDays, max.maxDays());
        } else if (mode == Mode.HARD && rule instanceof EnforceMinValidity min) {
            minDays = Math.max(minDays, min.minDays());
        }
    }

    private static Offer first(@Nullable Offer held, Offer offered) {
        return held == null || PRECEDENCE.compare(offered, held) < 0 ? offered : held;
    }
}
