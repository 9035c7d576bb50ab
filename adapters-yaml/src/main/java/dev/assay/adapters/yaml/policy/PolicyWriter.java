package dev.assay.adapters.yaml.policy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.rule.RuleType;
import dev.assay.domain.rule.ValueSpec;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Writes a policy with its keys in a fixed order and its defaults spelled out, so that equal policies read alike. */
final class PolicyWriter {

    /** Escaped, since YAML readers take some characters that JSON allows for line breaks. */
    private static final ObjectWriter JSON = new ObjectMapper().writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

    private static final ObjectWriter YAML = YAMLMapper.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .enable(
                    YAMLGenerator.Feature.MINIMIZE_QUOTES,
                    YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS,
                    YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .build()
            .writer();

    private PolicyWriter() {}

    static String yaml(Policy policy) {
        return write(YAML, policy);
    }

    static String json(Policy policy) {
        return write(JSON, policy);
    }

    private static String write(ObjectWriter writer, Policy policy) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("name", policy.name());
        if (!policy.description().isEmpty()) {
            root.put("description", policy.description());
        }
        root.put("enabled", policy.enabled());
        policy.domains().entries().forEach(root.putArray("domains")::add);
        policy.actions().stream().map(Action::toString).forEach(root.putArray("actions")::add);
        ArrayNode rules = root.putArray("rules");
        policy.rules().forEach(held -> describe(held, rules.addObject()));
        try {
            return writer.writeValueAsString(root);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void describe(PolicyRule held, ObjectNode node) {
        RuleType type = held.rule().type();
        node.put("type", type.name()).put("mode", held.mode().toString());
        Map<String, List<String>> values = held.rule().values();
        for (ValueSpec spec : type.values()) {
            List<String> value = values.getOrDefault(spec.key(), List.of());
            if (value.isEmpty()) {
                continue;
            }
            ObjectNode written = node.withObjectProperty("values");
            switch (spec.kind()) {
                case TEXT, CHOICE -> written.put(spec.key(), value.get(0));
                case NUMBER -> written.put(spec.key(), Integer.parseInt(value.get(0)));
                case CHOICES -> value.forEach(written.putArray(spec.key())::add);
            }
        }
    }
}
