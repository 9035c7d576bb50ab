package dev.assay.courier.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.host.Hook;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads hook commands, which run in the configuration's directory under one time limit. */
record Hooks(Path directory, Duration timeLimit) {
    private static final int DEFAULT_SECONDS = 120;
    private static final int MOST_SECONDS = 86_400;

    static Hooks of(YamlNode root) {
        int seconds = root.find("hook_timeout_seconds")
                .map(value -> value.integer(1, MOST_SECONDS))
                .orElse(DEFAULT_SECONDS);
        return new Hooks(Path.of(root.file()).toAbsolutePath().resolveSibling(""), Duration.ofSeconds(seconds));
    }

    @Nullable
    Hook read(YamlNode command) {
        return command.isAbsent() || command.text().isBlank()
                ? null
                : new Hook(command.path(), command.text(), directory, timeLimit);
    }
}
