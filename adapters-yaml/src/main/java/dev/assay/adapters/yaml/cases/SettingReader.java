package dev.assay.adapters.yaml.cases;

import dev.assay.adapters.yaml.policy.InlinePolicies;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.request.OrderOptions;
import dev.assay.ports.in.cases.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the keys that a group and a case have in common. */
final class SettingReader {

    static final Setting UNSET = new Setting(null, null, null, Grants.ALL, Set.of(), List.of());

    private SettingReader() {}

    /** Each key that is given replaces what is inherited. */
    static Setting read(YamlNode node, Setting inherited, Function<YamlNode, Path> files) {
        return new Setting(
                policies(node).orElse(inherited.policies()),
                node.find("config").map(files).map(Path::normalize).orElse(inherited.config()),
                node.find("blocklist").map(files).map(Path::normalize).orElse(inherited.blockList()),
                node.find("grants").map(SettingReader::grants).orElse(inherited.grants()),
                node.find("server_names")
                        .map(names -> Set.copyOf(names.texts()))
                        .orElse(inherited.serverNames()),
                node.find("certificate_authorities")
                        .map(SettingReader::authorities)
                        .orElse(inherited.authorities()));
    }

    private static Optional<List<Policy>> policies(YamlNode node) {
        Optional<YamlNode> rules = node.find("rules");
        if (rules.isPresent() && node.find("policies").isPresent()) {
            throw rules.get().error("cannot stand beside policies; give one of the two");
        }
        return rules.map(listed -> List.of(InlinePolicies.forEveryRequest("rules", listed)))
                .or(() -> node.find("policies").map(InlinePolicies::read));
    }

    private static Grants grants(YamlNode node) {
        List<String> entries = node.texts();
        return node.within(() -> Grants.parse(entries));
    }

    private static List<Setting.Authority> authorities(YamlNode node) {
        return node.list().stream().map(SettingReader::authority).toList();
    }

    private static Setting.Authority authority(YamlNode node) {
        int most = OrderOptions.MAX_VALIDITY_DAYS;
        if (node.isScalar()) {
            return new Setting.Authority(node.word(), most);
        }
        node.allowOnly("name", "days_left", "signs_cas");
        return new Setting.Authority(
                node.get("name").word(),
                node.find("days_left").map(days -> days.integer(0, most)).orElse(most),
                node.find("signs_cas").map(YamlNode::bool).orElse(true));
    }
}
