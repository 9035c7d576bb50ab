package dev.assay.adapters.yaml.names;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.challenge.ChallengeAllowList;
import dev.assay.domain.challenge.ChallengePolicy;
import dev.assay.domain.challenge.ChallengeType;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads a challenge allow-list: JSON or YAML from challenge type to account ids. */
public final class AllowListFile {
    private static final int LARGEST = 32 * TextFile.MIB;

    private AllowListFile() {}

    /**
     * Reads the file once.
     *
     * @throws InvalidInputException with the file and line of the first fault
     */
    public static ChallengeAllowList load(Path file) {
        return load(file, ChallengeType::parse);
    }

    private static ChallengeAllowList load(Path file, Function<String, ChallengeType> types) {
        Map<ChallengeType, Set<String>> accounts = new EnumMap<>(ChallengeType.class);
        for (YamlNode document : YamlDocuments.read(file, LARGEST)) {
            document.entries().forEach((key, ids) -> {
                ChallengeType type = ids.within(() -> types.apply(key));
                Set<String> granted = accounts.computeIfAbsent(type, unused -> new HashSet<>());
                ids.list().forEach(id -> granted.add(accountId(id)));
            });
        }
        return new ChallengeAllowList(accounts);
    }

    private static String accountId(YamlNode id) {
        if (id.isAbsent() || id.text().isBlank()) {
            throw id.error("the account id is empty");
        }
        return id.text().strip();
    }

    /** Loads the file now, and again whenever it changes. Refuses a type that the server cannot validate. */
    public static WatchedFile<ChallengeAllowList> watchForServer(Path file) {
        return WatchedFile.open(
                file, changed -> load(changed, word -> ChallengeSettings.validated(ChallengeType.parse(word))));
    }

    /** Keeps a policy that has the file's latest allow-list in place of its own. */
    public static WatchedFile<ChallengePolicy> watch(Path file, ChallengePolicy policy) {
        return WatchedFile.open(file, changed -> policy.withAllowList(load(changed)));
    }
}
