package dev.assay.adapters.yaml.policy;

import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyRule;
import dev.assay.domain.rule.Mode;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.rule.RuleType;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the policies of one or more texts, whose names must all differ. */
final class PolicyReader {

    private final List<Policy> policies = new ArrayList<>();
    private final Map<String, String> placeByName = new HashMap<>();

    void read(byte[] saved, String file) {
        int before = policies.size();
        for (YamlNode document : YamlDocuments.parse(saved, file)) {
            document.list().forEach(this::add);
        }
        if (policies.size() == before) {
            throw new InvalidInputException("holds no policy").at(Printable.of(file));
        }
    }

    List<Policy> policies() {
        return List.copyOf(policies);
    }

    void add(YamlNode node) {
        Policy policy = policy(node);
        YamlNode name = node.get("name");
        String earlier = placeByName.putIfAbsent(policy.name(), Printable.of(name.file()) + ":" + name.line());
        if (earlier != null) {
            throw name.error("the policy at %s is named %s too".formatted(earlier, Printable.quoted(policy.name())));
        }
        policies.add(policy);
    }

    private static Policy policy(YamlNode node) {
        node.allowOnly("name", "description", "enabled", "domains", "actions", "rules");
        return new Policy(
                node.get("name").parse(name -> Policy.checkName(name.strip())),
                node.find("description").map(YamlNode::text).orElse(""),
                node.find("enabled").map(YamlNode::bool).orElse(true),
                scope(node.required("domains")),
                node.find("actions").map(PolicyReader::actions).orElse(EnumSet.allOf(Action.class)),
                node.get("rules").list().stream().map(PolicyReader::rule).toList());
    }

    private static Scope scope(YamlNode node) {
        // Each entry is tried alone first, so that an error points at its line.
        node.each(text -> Scope.parse(List.of(text)));
        return node.within(() -> Scope.parse(node.texts()));
    }

    private static Set<Action> actions(YamlNode node) {
        if (node.list().isEmpty()) {
            throw node.error("needs at least one action; leave the key out for both");
        }
        return Set.copyOf(node.each(Action::parse));
    }

    static PolicyRule rule(YamlNode node) {
        RuleType type =
                node.find("type").map(name -> name.parse(RuleCatalogue::named)).orElse(null);
        for (String key : type == null ? List.<String>of() : type.keys()) {
            if (node.entries().containsKey(key)) {
                throw node.get(key).error("belongs under values, as in values: {" + key + ": ...}");
            }
        }
        node.allowOnly("type", "mode", "values");
        if (type == null) {
            throw node.get("type").error("is required");
        }
        Mode mode = node.find("mode").map(word -> word.parse(Mode::parse)).orElse(Mode.HARD);
        return new PolicyRule(type.read(new YamlRuleValues(type, node.get("values"))), mode);
    }
}
