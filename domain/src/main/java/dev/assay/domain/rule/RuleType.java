package dev.assay.domain.rule;

import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.function.Function;

/** A kind of rule: its name, what it does, the values it takes, and how to build it from them. */
public final class RuleType {

    private final String name;
    private final String help;
    private final List<ValueSpec> values;
    private final Function<RuleValues, Rule> reader;

    RuleType(String name, String help, List<ValueSpec> values, Function<RuleValues, Rule> reader) {
        this.name = name;
        this.help = help;
        this.values = List.copyOf(values);
        this.reader = reader;
    }

    /** The {@code type} in a policy file, and the code of the rule's violations. */
    public String name() {
        return name;
    }

    /** What the rule does, in one sentence. */
    public String help() {
        return help;
    }

    public List<ValueSpec> values() {
        return values;
    }

    public List<String> keys() {
        return values.stream().map(ValueSpec::key).toList();
    }

    /**
     * Builds the rule.
     *
     * @throws dev.assay.domain.text.InvalidInputException when a value is unknown, missing or impossible
     */
    public Rule read(RuleValues given) {
        List<String> known = keys();
        for (String key : given.keys()) {
            if (!known.contains(key)) {
                throw given.invalid(key, Keywords.unknown("value", key, known));
            }
        }
        return reader.apply(given);
    }

    @Override
    public String toString() {
        return name;
    }
}
