package dev.assay.courier.cli;

import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * Runs the command line that schedulers use, {@code [-c FILE] [generate]}, without picocli, whose start would be
 * nearly half of an idle run.
 */
public final class ScheduledRun {
    private ScheduledRun() {}

    /** The exit code; empty, with nothing done, for any other command line. */
    public static OptionalInt attempt(Host host, PrintWriter out, PrintWriter err, String... args) {
        String config = null;
        boolean named = false;
        for (int i = 0; i < args.length; i++) {
            boolean hasValue = i + 1 < args.length && !args[i + 1].startsWith("-");
            if (config == null && hasValue && (args[i].equals("-c") || args[i].equals("--config"))) {
                config = args[++i];
            } else if (!named && args[i].equals("generate")) {
                named = true;
            } else {
                return OptionalInt.empty();
            }
        }
        Report report = new Report(out, err, false);
        try {
            Path file = config == null ? null : Path.of(config);
            return OptionalInt.of(Invocation.of(file, host, report).bringUpToDate(List.of(), false));
        } catch (RuntimeException e) {
            return OptionalInt.of(ExitCodes.of(e, "", report));
        }
    }
}
