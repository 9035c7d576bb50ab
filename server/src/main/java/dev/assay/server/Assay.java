package dev.assay.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.server.admin.AcmeAccountCommands;
import dev.assay.server.admin.AlertCommands;
import dev.assay.server.admin.AuditCommands;
import dev.assay.server.admin.CaCommands;
import dev.assay.server.admin.CertificateCommands;
import dev.assay.server.admin.CourierCommands;
import dev.assay.server.admin.OrderCommands;
import dev.assay.server.admin.OverviewCommand;
import dev.assay.server.admin.PolicyCommands;
import dev.assay.server.admin.SettingsCommands;
import dev.assay.server.admin.UserCommands;
import dev.assay.server.backup.BackupCommand;
import dev.assay.server.backup.RestoreCommand;
import dev.assay.server.bridge.BridgeCommands;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.offline.CheckCommand;
import dev.assay.server.offline.NamesCommand;
import dev.assay.server.serve.ServeCommand;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code assay} command. */
@Command(
        name = "assay",
        description = "A certificate authority with a policy gate.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Assay.Version.class,
        footer = {"", "Example:", "  assay serve"})
public final class Assay {
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            PolicyCommands.class,
            CourierCommands.class,
            AcmeAccountCommands.class,
            OrderCommands.class,
            CertificateCommands.class,
            CaCommands.class,
            BridgeCommands.class,
            SettingsCommands.class,
            UserCommands.class,
            OverviewCommand.class,
            AlertCommands.class,
            AuditCommands.class,
            BackupCommand.class,
            RestoreCommand.class,
            NamesCommand.class,
            CheckCommand.class);

    private Assay() {}

    public static void main(String[] args) {
        System.exit(run(new PrintWriter(System.out, false, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... typed) {
        String[] args = withHelpAsFlag(typed);
        try {
            int exit = commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler(ExitCodes::ofUsage)
                    .setExecutionExceptionHandler((failure, command, parsed) -> ExitCodes.of(failure, command))
                    .execute(args);
            return ExitCodes.afterWriting(exit, out, err);
        } catch (OutOfMemoryError e) {
            return ExitCodes.outOfMemory(err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** {@code assay help order list} means {@code assay order list --help}. */
    private static String[] withHelpAsFlag(String... args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
                : args;
    }

    /** Reading the options of every command takes longer than most of them run, so only the one named is read. */
    private static CommandLine commandLine(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Assay());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Assay.class.getPackage().getImplementationVersion();
            return new String[] {"assay " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
