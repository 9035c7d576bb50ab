package dev.assay.adapters.yaml.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.SavedText;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** An assay.yaml for a restored server, which must not be led back to the old database. */
public final class PortableConfig {
    private static final String KEY = "database";
    private static final String NOTE = "# database: left out by the restore";
    private static final Pattern SETTING = Pattern.compile("(?m)^[\"']?database[\"']? *:.*(?:\\n[ \\t]+.*)*");

    private PortableConfig() {}

    /**
     * The file without its {@code database} setting. Comments are kept where cutting out that setting's lines is enough;
     * otherwise, as in JSON, the rest is written anew.
     *
     * @throws InvalidInputException when the file is not YAML
     */
    public static String of(byte[] saved, String name) {
        List<YamlNode> documents = YamlDocuments.parse(saved, name);
        String text = SavedText.decode(saved);
        if (documents.isEmpty() || !documents.get(0).entries().containsKey(KEY)) {
            return text;
        }
        ObjectNode rest = (ObjectNode) tree(documents.get(0));
        rest.remove(KEY);
        String cut = SETTING.matcher(text).replaceFirst(NOTE);
        return readsAs(cut, rest) ? cut : NOTE + "\n" + yaml(rest);
    }

    private static boolean readsAs(String text, ObjectNode expected) {
        try {
            YamlNode root = YamlDocuments.parseOne(text, "");
            return root.isAbsent() ? expected.isEmpty() : tree(root).equals(expected);
        } catch (InvalidInputException cutTooMuch) {
            return false;
        }
    }

    private static JsonNode tree(YamlNode node) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (node.isList()) {
            return nodes.arrayNode()
                    .addAll(node.list().stream().map(PortableConfig::tree).toList());
        }
        if (node.isMapping()) {
            ObjectNode mapping = nodes.objectNode();
            node.entries().forEach((key, value) -> mapping.set(key, tree(value)));
            return mapping;
        }
        return node.isAbsent() ? nodes.nullNode() : nodes.textNode(node.text());
    }

    private static String yaml(JsonNode tree) {
        try {
            return YAMLMapper.builder()
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                    .build()
                    .writeValueAsString(tree);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
