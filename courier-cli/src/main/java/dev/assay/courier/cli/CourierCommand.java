package dev.assay.courier.cli;

import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code courier} command and the options that all its subcommands share. */
@Command(
        name = "courier",
        description = "Keeps this host's certificates current. With no command, it runs generate.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = CourierCommand.Version.class,
        footer = {"", "Example:", "  courier -c /etc/courier/config.yaml"},
        subcommands = {
            GenerateCommand.class,
            RenewCommand.class,
            StatusCommand.class,
            ValidateConfigCommand.class,
            GenerateKeysCommand.class,
            CheckApiHealthCommand.class,
            CheckApiAuthCommand.class,
            RevokeCommand.class,
            ScheduleCommand.class,
            CompletionCommand.class
        })
public final class CourierCommand implements Callable<Integer> {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "The configuration (default: config.yaml, or else the installed package's).")
    private @Nullable Path config;

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Say what is being done.")
    private boolean verbose;

    @Option(names = "--force", description = "Get new certificates even if they are current.")
    private boolean force;

    private final Host host;
    private final PrintWriter out;
    private final PrintWriter err;

    public CourierCommand(Host host, PrintWriter out, PrintWriter err) {
        this.host = host;
        this.out = out;
        this.err = err;
    }

    /** Runs one command line and returns its exit code. */
    public int execute(String... args) {
        return new CommandLine(this)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, given) -> ExitCodes.ofUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        ExitCodes.of(failure, "", invocation().report()))
                .execute(args);
    }

    @Override
    public Integer call() {
        return bringUpToDate(List.of(), false);
    }

    int bringUpToDate(List<String> names, boolean always) {
        return invocation().bringUpToDate(names, always || force);
    }

    Invocation invocation() {
        return Invocation.of(config, host, new Report(out, err, verbose));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "courier "
                        + Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
