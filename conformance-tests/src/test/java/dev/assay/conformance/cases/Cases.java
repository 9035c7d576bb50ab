package dev.assay.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.Evaluation;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.ports.in.cases.CaseResult;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import dev.assay.ports.in.cases.RunCases;
import dev.assay.ports.out.pki.KeyGenerator;
import dev.assay.server.cases.Suite;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The suite's cases, and what the library makes of them. */
final class Cases {

    static final Path DIRECTORY = Programs.CHECKOUT.resolve("conformance-tests/cases");
    static final Suite SUITE = new Suite(List.of(DIRECTORY), ServerConfig.DEFAULTS, BlockList.EMPTY);

    private static final Map<KeyAlgorithm, KeyGenerator.Generated> KEYS = new ConcurrentHashMap<>();

    private Cases() {}

    /** One key of each kind serves all cases. */
    static KeyGenerator.Generated key(KeyAlgorithm algorithm) {
        return KEYS.computeIfAbsent(algorithm, new KeyPairs()::generate);
    }

    static CaseResult run(PolicyCase tested) {
        return new RunCases(Cases::key, Instant.now()).run(tested, SUITE.engineFor(tested));
    }

    static Evaluation evaluate(PolicyCase tested, Question.Request request) {
        return new RunCases(Cases::key, Instant.now()).evaluate(tested, request, SUITE.engineFor(tested));
    }

    /** Checks a decision that another front door gave against the case, and then word for word against the library. */
    static void assertAgrees(PolicyCase tested, JsonNode answer) {
        Decision library = run(tested).decision();
        ObjectNode expected = Json.MAPPER.valueToTree(library);
        assertThat(tested.expected().differences(library)).isEmpty();
        expected.properties()
                .forEach(part -> assertThat(timeless(answer.path(part.getKey())))
                        .as(part.getKey())
                        .isEqualTo(timeless(part.getValue())));
    }

    /** The parts that differ between any two runs or servers: times, and the name of the first CA. */
    private static String timeless(JsonNode part) {
        return part.toString()
                .replaceAll("\\d{4}-\\d\\d-\\d\\dT[0-9:.]+Z", "TIME")
                .replace("Assay Issuing CA", "default")
                .replaceAll("did you mean .*?\"}", "\"}");
    }
}
