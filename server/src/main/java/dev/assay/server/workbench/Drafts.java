package dev.assay.server.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.domain.policy.Policy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads policy files here, so that an error names the user's own file and line, and readies them to be sent. */
public final class Drafts {

    private Drafts() {}

    /** The policies as one file; with no paths, an empty one. */
    public static byte[] read(@Nullable List<Path> paths) {
        PolicyFiles format = new PolicyFiles();
        List<Policy> policies = paths == null ? List.of() : format.load(paths);
        return policies.stream()
                .map(format::write)
                .collect(Collectors.joining("---\n"))
                .getBytes(UTF_8);
    }
}
