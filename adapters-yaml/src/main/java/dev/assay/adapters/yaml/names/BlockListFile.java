package dev.assay.adapters.yaml.names;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.text.Keywords;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads a block list: YAML in one or more documents, or the older JSON form. */
public final class BlockListFile {
    private static final int LARGEST = 256 * TextFile.MIB;

    private static final Map<String, BiConsumer<BlockList.Builder, String>> SECTIONS = Map.of(
            "HighRiskBlockedNames", BlockList.Builder::subtree,
            "AdminBlockedNames", BlockList.Builder::subtree,
            "Blacklist", BlockList.Builder::subtree,
            "ExactBlockedNames", BlockList.Builder::exact,
            "ExactBlacklist", BlockList.Builder::exact,
            "AdminBlockedPrefixes", (list, network) -> list.prefix(Cidr.parse(network)));

    private BlockListFile() {}

    /**
     * Reads the file once, an entry at a time.
     *
     * @throws InvalidInputException with the file and line of the first fault
     */
    public static BlockList load(Path file) {
        BlockList.Builder list = BlockList.builder();
        YamlDocuments.walk(file, LARGEST, section -> adding(section, list));
        return list.build();
    }

    private static Consumer<YamlNode> adding(YamlNode section, BlockList.Builder list) {
        BiConsumer<BlockList.Builder, String> add = SECTIONS.get(section.key());
        if (add == null) {
            throw section.error(Keywords.unknown("key", section.key(), SECTIONS.keySet()));
        }
        return entry -> {
            if (entry.isAbsent()) {
                throw entry.error("the entry is empty");
            }
            entry.parse(value -> {
                add.accept(list, value);
                return list;
            });
        };
    }

    /** Keeps an authority that has the file's latest block list in place of its own. */
    public static WatchedFile<IdentifierAuthority> watch(Path file, IdentifierAuthority authority) {
        return WatchedFile.open(file, changed -> authority.withBlockList(load(changed)));
    }
}
