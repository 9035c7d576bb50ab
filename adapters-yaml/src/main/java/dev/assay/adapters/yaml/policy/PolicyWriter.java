package dev.assay.adapters.yaml.policy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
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
import dev.assay.domain.text.Printable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Writes a policy with its keys in a fixed order and its defaults spelled out, so that equal policies read alike. */
final class PolicyWriter {

    /** Escaped, since YAML readers refuse some characters that JSON allows, and take others for line breaks. */
    private static final ObjectWriter JSON = new ObjectMapper().writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

    private static final ObjectWriter YAML = yamlWriter(true);
    private static final ObjectWriter QUOTED_YAML = yamlWriter(false);

    private PolicyWriter() {}

    static String yaml(Policy policy) {
        ObjectNode tree = tree(policy);
        return write(isPlain(tree) ? YAML : QUOTED_YAML, tree);
    }

    static String json(Policy policy) {
        return write(JSON, tree(policy)).replace("\u007f", "\\u007F");
    }

    private static ObjectWriter yamlWriter(boolean minimizeQuotes) {
        return YAMLMapper.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                .enable(
                        YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS,
                        YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
                .configure(YAMLGenerator.Feature.MINIMIZE_QUOTES, minimizeQuotes)
                .build()
                .writer();
    }

    private static ObjectNode tree(Policy policy) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("name", policy.name());
        if (!policy.description().isEmpty()) {
            root.put("description", policy.description());
        }
        root.put("enabled", policy.enabled());
        policy.domains().entries().forEach(root.putArray("domains")::add);
        policy.actions().stream().map(Action::toString).forEach(root.putArray("actions")::add);
        ArrayNode rules = root.putArray("rules");
        policy.rules().forEach(held -> describe(held, rules.addObject()));
        return root;
    }

    /** Whether every text is printable lines. Anything else survives only as an escape in double quotes. */
    private static boolean isPlain(JsonNode node) {
        String text = node.asText().replace("\n", "");
        return Printable.of(text).equals(text) && node.valueStream().allMatch(PolicyWriter::isPlain);
    }

    private static String write(ObjectWriter writer, JsonNode root) {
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
