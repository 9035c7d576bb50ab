package dev.assay.domain.decision;

import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.Validity;
import dev.assay.domain.rule.Field;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request as it would be signed under one set of policies, with what is wrong before any rule has run. */
final class Candidate {

    private final List<Policy> policies;
    private final String requesterId;
    private final SortedMap<String, String> applied = new TreeMap<>();
    private final List<Violation> violations = new ArrayList<>();
    private final CertificateRequest request;
    private @Nullable String profile;

    /** With {@code issued}, the content is that of a certificate with this validity, and nothing is put into it. */
    Candidate(
            Content content,
            OrderOptions options,
            Circumstances circumstances,
            List<Policy> policies,
            @Nullable Validity issued) {
        this.policies = policies;
        this.requesterId = circumstances.requesterId();
        applied.putAll(content.applied());
        Fills fills = new Fills(policies);
        Issuer issuer =
                issuer(fills.authority(options, issued == null ? applied : new HashMap<>()), circumstances.issuers());
        Digest digest = options.digest();
        request = new CertificateRequest(
                issued == null ? fills.subject(content.subject(), applied) : content.subject(),
                content.sans(),
                content.csr().key(),
                content.usages(),
                content.usages().ca() ? circumstances.grants().nameConstraints(circumstances.serverHosts()) : null,
                issued == null ? validity(fills.days(options, applied), issuer, circumstances.now()) : issued,
                issuer,
                digest == null ? content.csr().digest() : digest,
                options.certificateTransparency());
        // RFC 5280, section 4.1.2.6. It is judged here, since a policy may fill the subject in.
        if (request.usages().ca() && request.subject().attributes().isEmpty()) {
            violations.add(BaselineCode.INVALID_SUBJECT.at(
                    Field.COMMON_NAME, "a CA certificate needs a subject, such as a Common Name"));
        }
        if (issued == null && request.usages().ca() && !issuer.signsCas()) {
            violations.add(BaselineCode.PATH_LENGTH_EXCEEDED.at(
                    Field.CERTIFICATE_AUTHORITY,
                    "the path length of the CA %s allows no CA below it; choose another"
                            .formatted(Printable.quoted(issuer.name()))));
        }
    }

    List<Policy> policies() {
        return policies;
    }

    CertificateRequest request() {
        return request;
    }

    Map<String, String> applied() {
        return new Applied(applied);
    }

    List<Violation> violations() {
        return violations;
    }

    String profile() {
        if (profile == null) {
            profile = Profile.of(requesterId, request);
        }
        return profile;
    }

    private Issuer issuer(@Nullable String chosen, Issuers issuers) {
        if (chosen == null) {
            return issuers.byDefault();
        }
        Issuer issuer = issuers.find(chosen);
        if (issuer != null) {
            return issuer;
        }
        violations.add(BaselineCode.UNKNOWN_CERTIFICATE_AUTHORITY.at(
                Field.CERTIFICATE_AUTHORITY,
                Keywords.unknown(
                        "certificate authority",
                        chosen,
                        issuers.all().stream().map(Issuer::name).toList())));
        return Issuers.imagined(chosen);
    }

    private Validity validity(int days, Issuer issuer, Instant now) {
        Validity asked = Validity.ofDays(now, days);
        Instant revokedAt = issuer.revokedAt();
        if (revokedAt != null && !revokedAt.isAfter(now)) {
            violations.add(BaselineCode.REVOKED_CERTIFICATE_AUTHORITY.at(
                    Field.CERTIFICATE_AUTHORITY,
                    "the CA %s was revoked at %s; choose another"
                            .formatted(Printable.quoted(issuer.name()), revokedAt)));
            return asked;
        }
        if (!issuer.notAfter().isAfter(now)) {
            violations.add(BaselineCode.EXPIRED_CERTIFICATE_AUTHORITY.at(
                    Field.CERTIFICATE_AUTHORITY,
                    "the CA %s expired at %s; choose another"
                            .formatted(Printable.quoted(issuer.name()), issuer.notAfter())));
            return asked;
        }
        Validity cut = asked.cutAt(issuer.notAfter());
        if (!cut.equals(asked)) {
            applied.put(
                    Field.VALIDITY_DAYS.toString(),
                    "%d (cut from %d: the CA expires at %s)".formatted(cut.days(), days, issuer.notAfter()));
        }
        return cut;
    }
}
