package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.Variables;
import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads assay.yaml. {@code ${VAR}} works in every value, and relative paths start at the file's directory. */
public final class ServerConfigFile {
    private static final int LARGEST = 4 * TextFile.MIB;
    private static final List<String> KEYS = List.of(
            "listen",
            "public_url",
            "database",
            "names",
            "keys",
            "webhook",
            "challenges",
            "trusted_proxies",
            "aws_sts_url",
            "revocation_url",
            "ct_logs",
            "ct_required_scts",
            "upstream_cas",
            "limits",
            "monitoring",
            "require_policy");

    private ServerConfigFile() {}

    public static ServerConfig load(Path file) {
        return load(file, System.getenv());
    }

    public static ServerConfig load(Path file, Map<String, String> environment) {
        YamlNode root = YamlDocuments.readOne(file, LARGEST)
                .allowOnly(KEYS)
                .mapScalars(value -> Variables.expand(value, environment));
        ServerConfig defaults = ServerConfig.DEFAULTS;
        return new ServerConfig(
                root.find("listen")
                        .map(value -> value.parse(ListenAddress::parse))
                        .orElse(defaults.listen()),
                root.find("public_url").map(value -> value.parse(WebUrl::base)).orElse(null),
                root.find("database").map(DatabaseSection::read).orElse(null),
                NamesSection.read(root.get("names")),
                NamesSection.suffixListFile(root.get("names")),
                KeysSection.read(root.get("keys")),
                root.find("webhook").map(WebhookSection::read).orElse(null),
                ChallengesSection.read(root.get("challenges")),
                AuthenticationSettings.read(root, environment),
                AuthoritySettings.read(root),
                OperationSettings.read(root),
                root.find("require_policy").map(YamlNode::bool).orElse(defaults.requirePolicy()));
    }
}
