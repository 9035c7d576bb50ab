package dev.assay.ports.in.cases;

import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.decision.Draft;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.RefusedIdentifier;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.rule.Mode;
import dev.assay.ports.out.pki.KeyGenerator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Puts test cases to the engine that a server would use. Nothing is signed or stored. For one thread. */
public final class RunCases {

    private final KeyGenerator generator;
    private final Instant now;
    private final Map<KeyAlgorithm, SubjectKey> keys = new EnumMap<>(KeyAlgorithm.class);

    public RunCases(KeyGenerator generator, Instant now) {
        this.generator = generator;
        this.now = now;
    }

    /** Runs a case on the engine that its {@link Setting} describes. */
    public CaseResult run(PolicyCase tested, DecisionEngine engine) {
        if (tested.question() instanceof Question.Identifiers asked) {
            Decision decision = decide(asked, engine.authority());
            return new CaseResult(tested, decision, tested.expected().differences(decision));
        }
        Evaluation evaluation = evaluate(tested, (Question.Request) tested.question(), engine);
        return new CaseResult(tested, evaluation.decision(), tested.expected().differences(evaluation));
    }

    /** What the engine makes of a request in the setting, and after the history, of a case. */
    public Evaluation evaluate(PolicyCase tested, Question.Request request, DecisionEngine engine) {
        Circumstances circumstances = tested.setting().circumstances(now);
        ImaginedPast past = new ImaginedPast(now);
        for (EarlierCertificate earlier : tested.history()) {
            past.add(earlier, draft(earlier.request(), circumstances, engine).decide(History.NONE));
        }
        Draft draft = draft(request, circumstances, engine);
        return draft.decide(past.answer(draft.historyQuery()));
    }

    private static Decision decide(Question.Identifiers asked, IdentifierAuthority authority) {
        List<Violation> violations = new ArrayList<>();
        for (RefusedIdentifier refused : authority.checkAll(asked.identifiers())) {
            String message = refused.code().message(refused.identifier().value());
            violations.add(new Violation(refused.code().toString(), null, Mode.HARD, "identifiers", message));
        }
        return Decision.of(List.of(), violations, Map.of());
    }

    private Draft draft(Question.Request request, Circumstances circumstances, DecisionEngine engine) {
        Csr csr = request instanceof Question.SavedCsr saved ? saved.csr() : csrOf((Question.Fields) request);
        return engine.draft(csr, request.options(), circumstances);
    }

    private Csr csrOf(Question.Fields fields) {
        SubjectKey key = keys.computeIfAbsent(
                fields.key(), kind -> generator.generate(kind).publicKey());
        Digest digest = fields.key() == KeyAlgorithm.ED25519 ? Digest.SHA512 : Digest.SHA256;
        return new Csr(fields.subject(), fields.sans(), key, fields.usages(), digest, true, Csr.Extras.NONE);
    }
}
