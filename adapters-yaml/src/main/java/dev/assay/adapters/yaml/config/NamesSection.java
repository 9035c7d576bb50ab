package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IdentifierType;
import dev.assay.domain.identifier.NameSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code names} section. */
final class NamesSection {
    private NamesSection() {}

    static NameSettings read(YamlNode names) {
        names.allowOnly(
                "identifier_types",
                "allow_idn",
                "max_labels",
                "internal_suffixes",
                "private_networks",
                "allow_single_label",
                "public_suffix_list");
        NameSettings settings = NameSettings.DEFAULTS;
        settings = with(
                settings,
                names.get("identifier_types"),
                list -> list.each(IdentifierType::parse),
                NameSettings::withIdentifierTypes);
        settings = with(settings, names.get("allow_idn"), YamlNode::bool, NameSettings::withAllowIdn);
        settings = with(settings, names.get("max_labels"), YamlNode::integer, NameSettings::withMaxLabels);
        settings = with(
                settings,
                names.get("internal_suffixes"),
                list -> list.each(NamesSection::suffix),
                NameSettings::withInternalSuffixes);
        settings = with(
                settings,
                names.get("private_networks"),
                list -> list.each(Cidr::parse),
                NameSettings::withPrivateNetworks);
        return with(settings, names.get("allow_single_label"), YamlNode::bool, NameSettings::withAllowSingleLabel);
    }

    static @Nullable Path suffixListFile(YamlNode names) {
        return names.find("public_suffix_list").map(YamlNode::existingFile).orElse(null);
    }

    /** Tries a suffix by itself, so that an error has that item's line. */
    private static String suffix(String typed) {
        NameSettings.DEFAULTS.withInternalSuffixes(List.of(typed));
        return typed;
    }

    private static <T> NameSettings with(
            NameSettings settings,
            YamlNode node,
            Function<YamlNode, T> reader,
            BiFunction<NameSettings, T, NameSettings> change) {
        if (node.isAbsent()) {
            return settings;
        }
        T value = reader.apply(node);
        return node.within(() -> change.apply(settings, value));
    }
}
