package dev.assay.adapters.yaml.policy;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.scope.Scope;
import java.util.EnumSet;
import java.util.List;

/** Reads policies that are written inside another kind of file. */
public final class InlinePolicies {

    private InlinePolicies() {}

    /** One policy, or a list of them, which may be empty. */
    public static List<Policy> read(YamlNode node) {
        PolicyReader reader = new PolicyReader();
        node.list().forEach(reader::add);
        return reader.policies();
    }

    /** A list of rules, as a policy for every name and action. */
    public static Policy forEveryRequest(String name, YamlNode rules) {
        return new Policy(
                name,
                "",
                true,
                Scope.parse(List.of("*")),
                EnumSet.allOf(Action.class),
                rules.list().stream().map(PolicyReader::rule).toList());
    }
}
