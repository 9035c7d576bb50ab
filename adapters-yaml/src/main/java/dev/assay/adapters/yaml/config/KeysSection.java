package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.key.KeySettings;

/** The {@code keys} section. */
final class KeysSection {
    private KeysSection() {}

    static KeySettings read(YamlNode keys) {
        YamlNode minimum = keys.allowOnly("minimum_rsa_bits").get("minimum_rsa_bits");
        if (minimum.isAbsent()) {
            return KeySettings.DEFAULTS;
        }
        int bits = minimum.integer();
        return minimum.within(() -> new KeySettings(bits));
    }
}
