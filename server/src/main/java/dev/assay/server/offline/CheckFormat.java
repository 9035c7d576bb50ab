package dev.assay.server.offline;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Explanation;
import dev.assay.domain.text.Ascii;
import dev.assay.server.cli.DecisionText;
import org.jspecify.annotations.Nullable;

/** The ways in which {@code assay check} prints what it decided on a file. */
enum CheckFormat {
    TEXT,
    JSON;

    /** Whole lines; in JSON, exactly one. */
    String report(String file, Decision decision, @Nullable Explanation explanation) {
        if (this == TEXT) {
            return DecisionText.of(file, decision) + (explanation == null ? "" : DecisionText.of(explanation));
        }
        ObjectNode line = Json.MAPPER.createObjectNode().put("file", file);
        line.setAll(Json.MAPPER.<ObjectNode>valueToTree(decision));
        if (explanation != null) {
            line.set("explanation", Json.MAPPER.valueToTree(explanation));
        }
        return line + "\n";
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
