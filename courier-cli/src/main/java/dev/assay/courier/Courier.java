package dev.assay.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.courier.cli.CourierCommand;
import dev.assay.courier.cli.ScheduledRun;
import dev.assay.courier.host.Host;
import java.io.PrintWriter;

/** The {@code courier} program. */
public final class Courier {
    private Courier() {}

    public static void main(String[] args) {
        // The file readers warn through System.Logger. A property shapes that like Report's warnings, and loads no
        // class.
        System.setProperty("java.util.logging.SimpleFormatter.format", "courier: warning: %5$s%n");
        System.exit(run(
                Host.current(),
                new PrintWriter(System.out, false, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                args));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(Host host, PrintWriter out, PrintWriter err, String... args) {
        try {
            return ScheduledRun.attempt(host, out, err, args)
                    .orElseGet(() -> new CourierCommand(host, out, err).execute(args));
        } finally {
            out.flush();
            err.flush();
        }
    }
}
