package dev.assay.adapters.yaml.policy;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.policy.PolicyFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads and writes policy files. */
public final class PolicyFiles implements PolicyFormat {

    private static final int MAX_BYTES = 32 * TextFile.MIB;

    @Override
    public List<Policy> read(String sourceName, byte[] saved) {
        if (saved.length > MAX_BYTES) {
            throw new InvalidInputException("is larger than the limit of %d MiB".formatted(MAX_BYTES / TextFile.MIB))
                    .at(Printable.of(sourceName));
        }
        PolicyReader reader = new PolicyReader();
        reader.read(saved, sourceName);
        return reader.policies();
    }

    /**
     * Reads the files, and every YAML or JSON file in or below the directories. Files of test cases and hidden entries
     * are passed over, and a file that is reached twice is read once.
     *
     * @throws InvalidInputException at the first fault, such as two policies of one name or a directory with none
     */
    public List<Policy> load(List<Path> filesOrDirectories) {
        PolicyReader reader = new PolicyReader();
        Set<Path> seen = new HashSet<>();
        for (Path given : filesOrDirectories) {
            for (Path file : Files.isDirectory(given) ? filesIn(given) : List.of(given)) {
                if (!PolicyDirectory.holdsCases(file)
                        && seen.add(file.toAbsolutePath().normalize())) {
                    reader.read(TextFile.bytes(file, MAX_BYTES), file.toString());
                }
            }
        }
        if (seen.isEmpty() && !filesOrDirectories.isEmpty()) {
            throw new InvalidInputException(
                            "is named as a file of test cases, not of policies; run it with 'assay policy test'")
                    .at(Printable.of(filesOrDirectories.get(0).toString()));
        }
        return reader.policies();
    }

    @Override
    public String write(Policy policy) {
        return PolicyWriter.yaml(policy);
    }

    @Override
    public String writeJson(Policy policy) {
        return PolicyWriter.json(policy);
    }

    private static List<Path> filesIn(Path directory) {
        List<Path> files = PolicyDirectory.files(directory).stream()
                .filter(file -> !PolicyDirectory.holdsCases(file))
                .toList();
        if (files.isEmpty()) {
            throw new InvalidInputException(
                            "holds no policy file (" + String.join(", ", PolicyDirectory.EXTENSIONS) + ")")
                    .at(Printable.of(directory.toString()));
        }
        return files;
    }
}
