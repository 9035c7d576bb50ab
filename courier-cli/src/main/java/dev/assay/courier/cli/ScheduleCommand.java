package dev.assay.courier.cli;

import dev.assay.courier.host.Host;
import dev.assay.courier.schedule.Scheduler;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "schedule",
        description = "Print a cron line, systemd units or a Windows task that runs the courier every 12 hours.",
        footer = {"", "Example:", "  (crontab -l; courier schedule) | crontab -"})
final class ScheduleCommand extends Subcommand {
    @Option(
            names = "--format",
            paramLabel = "cron|systemd|windows",
            description = "Default: cron, or windows on Windows.")
    private @Nullable Scheduler format;

    @Option(names = "--program", paramLabel = "FILE", description = "The courier to run (default: this one).")
    private @Nullable Path program;

    @Override
    public Integer call() {
        Host host = invocation().host();
        Path config = invocation().configFile().toAbsolutePath();
        if (!Files.isRegularFile(config)) {
            throw new InvalidInputException(config + ": no such file; name the configuration with -c");
        }
        List<String> command = new ArrayList<>(
                program == null
                        ? thisProgram()
                        : List.of(program.toAbsolutePath().toString()));
        command.addAll(List.of("-c", config.toString()));
        LocalTime first = LocalTime.MIDNIGHT
                .plus(host.offset(config.toString(), Scheduler.INTERVAL))
                .truncatedTo(ChronoUnit.MINUTES);
        Scheduler scheduler = Objects.requireNonNullElse(format, host.windows() ? Scheduler.WINDOWS : Scheduler.CRON);
        invocation().report().result(scheduler.entry(command, first));
        return ExitCodes.DONE;
    }

    /** A launcher names itself in a system property; without one, this is the runtime and the jar. */
    private static List<String> thisProgram() {
        String launcher = System.getProperty("courier.launcher");
        if (launcher != null) {
            return List.of(launcher);
        }
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return List.of(
                java.toString(),
                "-jar",
                Path.of(System.getProperty("java.class.path"))
                        .toAbsolutePath()
                        .normalize()
                        .toString());
    }
}
