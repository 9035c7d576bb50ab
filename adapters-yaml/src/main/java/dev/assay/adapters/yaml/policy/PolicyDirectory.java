package dev.assay.adapters.yaml.policy;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the policies, and their test cases, in and below a directory. Hidden entries are passed over. */
public final class PolicyDirectory {

    static final List<String> EXTENSIONS = List.of(".yaml", ".yml", ".json");

    private PolicyDirectory() {}

    /** Every YAML or JSON file, in the order of their paths. */
    public static List<Path> files(Path directory) {
        List<Path> files = new ArrayList<>();
        collect(directory, new HashSet<>(), files);
        return files;
    }

    /** Whether the file is named as one of test cases, such as {@code web.test.yaml}, and so holds no policy. */
    public static boolean holdsCases(Path file) {
        String name = nameOf(file);
        return EXTENSIONS.stream().anyMatch(extension -> name.endsWith(".test" + extension));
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
            String name = nameOf(entry);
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

    private static String nameOf(Path file) {
        return Ascii.fold(String.valueOf(file.getFileName()));
    }
}
