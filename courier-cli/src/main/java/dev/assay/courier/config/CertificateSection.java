package dev.assay.courier.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.OrderOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code certificate} section. */
final class CertificateSection {
    private static final List<String> KEYS = List.of(
            "name",
            "common_name",
            "sans",
            "subject",
            "key_algorithm",
            "key_usage",
            "extended_key_usage",
            "validity_days",
            "digest",
            "certificate_authority",
            "certificate_transparency",
            "renew_before_days",
            "generate_keys_locally",
            "reuse_key",
            "check_revocation",
            "output",
            "on_success",
            "on_failure");

    private CertificateSection() {}

    static CertificateSettings read(YamlNode node, Hooks hooks) {
        node.allowOnly(KEYS);
        Wanted wanted = WantedSection.read(node);
        String name = node.find("name")
                .or(() -> node.find("common_name"))
                .map(YamlNode::word)
                .orElseGet(() -> wanted.sans().get(0).value());
        return new CertificateSettings(
                name,
                wanted,
                new OrderOptions(
                        days(node, "validity_days"),
                        node.find("certificate_authority").map(YamlNode::word).orElse(null),
                        node.find("digest")
                                .map(value -> value.parse(Digest::parse))
                                .orElse(null),
                        isOn(node, "certificate_transparency")),
                days(node, "renew_before_days"),
                isOn(node, "reuse_key"),
                isOn(node, "check_revocation"),
                OutputSection.read(node.get("output"), name),
                hooks.read(node.get("on_success")),
                hooks.read(node.get("on_failure")));
    }

    private static @Nullable Integer days(YamlNode node, String key) {
        return node.find(key)
                .map(value -> value.integer(1, OrderOptions.MAX_VALIDITY_DAYS))
                .orElse(null);
    }

    private static boolean isOn(YamlNode node, String key) {
        return node.find(key).map(YamlNode::bool).orElse(false);
    }
}
