package dev.assay.server.cases;

import dev.assay.domain.text.Printable;
import dev.assay.ports.in.cases.CaseResult;
import dev.assay.server.cli.DecisionText;

/** Tells people why a case failed. */
final class FailureText {

    private FailureText() {}

    /** What it was to prove, each difference, and then the whole decision. */
    static String of(CaseResult result) {
        String proves = result.tested().proves();
        return (proves.isEmpty() ? "" : "proves: " + Printable.of(proves) + "\n")
                + String.join("\n", result.differences())
                + "\n"
                + DecisionText.of("decision", result.decision());
    }
}
