package dev.assay.adapters.yaml.policy;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.rule.RuleType;
import dev.assay.domain.rule.RuleValues;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code values} of a rule in a file. */
record YamlRuleValues(RuleType type, YamlNode node) implements RuleValues {

    @Override
    public Collection<String> keys() {
        return node.entries().keySet();
    }

    /** A key with nothing after it counts as empty, not as left out. */
    @Override
    public @Nullable String text(String key) {
        return keys().contains(key) ? node.find(key).map(YamlNode::text).orElse("") : null;
    }

    @Override
    public List<String> list(String key) {
        return node.get(key).texts();
    }

    @Override
    public InvalidInputException invalid(@Nullable String key, String message) {
        int line = key == null ? node.line() : node.get(key).line();
        return new InvalidInputException(message).at(Printable.of(node.file()) + ":" + line + ": " + type.name());
    }
}
