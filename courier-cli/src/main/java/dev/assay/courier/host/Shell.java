package dev.assay.courier.host;

import java.nio.file.Path;
import java.util.List;

/** Starts and stops the shell commands that a configuration names. */
public final class Shell {
    private Shell() {}

    public static ProcessBuilder prepare(String command, Path directory, Host host) {
        // With /S, cmd strips exactly the outer quotes, and Java passes an argument that has them unchanged.
        List<String> line = host.windows()
                ? List.of("cmd", "/D", "/S", "/C", '"' + command.strip() + '"')
                : List.of("/bin/sh", "-c", command);
        ProcessBuilder builder = new ProcessBuilder(line).directory(directory.toFile());
        builder.environment().putAll(host.environment());
        return builder;
    }

    /** The shell goes first, so that it cannot start its next command when a child ends. */
    public static void stop(Process shell) {
        List<ProcessHandle> descendants = shell.descendants().toList();
        shell.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
