package dev.assay.adapters.yaml.policy;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.SavedText;
import dev.assay.ports.out.policy.PolicyFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads and writes policy files. */
public final class PolicyFiles implements PolicyFormat {

    private static final int MAX_BYTES = 32 * TextFile.MIB;
    private static final List<String> EXTENSIONS = List.of(".yaml", ".yml", ".json");

    @Override
    public List<Policy> read(String sourceName, byte[] saved) {
        if (saved.length > MAX_BYTES) {
            throw new InvalidInputException("is larger than the limit of %d MiB".formatted(MAX_BYTES / TextFile.MIB))
                    .at(Printable.of(sourceName));
        }
        PolicyReader reader = new PolicyReader();
        reader.read(SavedText.decode(saved), sourceName);
        return reader.policies();
    }

    /**
     * Reads the files, and every YAML or JSON file in or below the directories. Hidden entries of a directory are passed
     * over, and a file that is reached twice is read once.
     *
     * @throws InvalidInputException at the first fault, such as two policies of one name or a directory with none
     */
    public List<Policy> load(List<Path> filesOrDirectories) {
        PolicyReader reader = new PolicyReader();
        Set<Path> seen = new HashSet<>();
        for (Path given : filesOrDirectories) {
            for (Path file : Files.isDirectory(given) ? filesIn(given) : List.of(given)) {
                if (seen.add(file.toAbsolutePath().normalize())) {
                    reader.read(TextFile.read(file, MAX_BYTES), file.toString());
                }
            }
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
        List<Path> files = new ArrayList<>();
        collect(directory, new HashSet<>(), files);
        if (files.isEmpty()) {
            throw new InvalidInputException("holds no policy file (" + String.join(", ", EXTENSIONS) + ")")
                    .at(Printable.of(directory.toString()));
        }
        return files;
    }

    /** Follows links, so that no policy is silently left out, but enters each directory once. */
    private static void collect(Path directory, Set<Path> entered, List<Path> files) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(directory)) {
            entries = entered.add(directory.toRealPath()) ? listing.sorted().toList() : List.of();
        } catch (IOException e) {
            throw TextFile.unreadable(directory.toString(), e);
        }
        for (Path entry : entries) {
            String name = Ascii.fold(String.valueOf(entry.getFileName()));
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                collect(entry, entered, files);
            } else if (EXTENSIONS.stream().anyMatch(name::endsWith)) {
                files.add(entry);
            }
        }
    }
}
