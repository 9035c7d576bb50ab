package dev.assay.domain.decision;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.Validity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides on requests. It does no I/O, reads no clock and is safe to share between threads; when the policies change,
 * make another.
 */
public final class DecisionEngine {

    private final IdentifierAuthority authority;
    private final Baseline baseline;
    private final PolicyIndex index;
    private final boolean requirePolicy;

    /** With {@code requirePolicy}, every name must lie wholly inside the scope of a policy that applies. */
    public DecisionEngine(
            IdentifierAuthority authority, KeyChecks keyChecks, PolicyIndex index, boolean requirePolicy) {
        this.authority = authority;
        this.baseline = new Baseline(authority, keyChecks);
        this.index = index;
        this.requirePolicy = requirePolicy;
    }

    public IdentifierAuthority authority() {
        return authority;
    }

    /** Does all the work that needs no history. */
    public Draft draft(Csr csr, OrderOptions options, Circumstances circumstances) {
        return prepare(Content.toSign(csr), null, options, circumstances);
    }

    /** Decides in one step, for a caller that has the history already. */
    public Evaluation decide(Csr csr, OrderOptions options, Circumstances circumstances, History history) {
        return draft(csr, options, circumstances).decide(history);
    }

    /**
     * Judges a certificate that exists by its own content and validity: nothing is filled in, dropped or defaulted.
     *
     * @param options say what a certificate does not: its CA's id, and whether it was logged. Their days are ignored,
     *     and without a CA it is taken to come from the one that a request would get
     */
    public Evaluation recheck(
            ParsedCertificate certificate, OrderOptions options, Circumstances circumstances, History history) {
        return prepare(Content.asIssued(certificate.content()), certificate.validity(), options, circumstances)
                .decide(history);
    }

    /** For a {@link Rerun}, which has the baseline's findings already. */
    Draft redraft(Csr csr, OrderOptions options, Circumstances circumstances, List<Violation> standing) {
        return prepare(Content.toSign(csr), null, options, circumstances, standing);
    }

    private Draft prepare(
            Content content, @Nullable Validity issued, OrderOptions options, Circumstances circumstances) {
        return prepare(content, issued, options, circumstances, baseline.check(content, circumstances));
    }

    private Draft prepare(
            Content content,
            @Nullable Validity issued,
            OrderOptions options,
            Circumstances circumstances,
            List<Violation> ofBaseline) {
        List<Policy> applying = index.applyingTo(content.names());
        List<Policy> forGeneration = under(Action.GENERATE, applying);
        List<Policy> forRenewal = under(Action.RENEW, applying);
        Candidate generation = new Candidate(content, options, circumstances, forGeneration, issued);
        Candidate renewal = forRenewal.equals(forGeneration)
                ? generation
                : new Candidate(content, options, circumstances, forRenewal, issued);
        return new Draft(
                new Facts(content, circumstances, authority, History.NONE, null),
                ofBaseline,
                generation,
                renewal,
                requirePolicy);
    }

    private static List<Policy> under(Action action, List<Policy> policies) {
        for (Policy policy : policies) {
            if (!policy.actions().contains(action)) {
                return policies.stream()
                        .filter(each -> each.actions().contains(action))
                        .toList();
            }
        }
        return policies;
    }
}
