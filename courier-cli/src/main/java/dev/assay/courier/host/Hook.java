package dev.assay.courier.host;

import dev.assay.domain.text.Printable;
import dev.assay.domain.text.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A shell command from the configuration. Facts reach it only as environment variables, never as part of the command.
 *
 * @param setting the key that holds it; messages use that, since the command may hold a secret
 */
public record Hook(String setting, String command, Path directory, Duration timeLimit) {
    private static final int MOST_OUTPUT_BYTES = 64 * 1024;
    /** Systems bound the size of one variable; Windows most tightly, at 32,767 characters. */
    private static final int LONGEST_FACT = 32_000;

    /** Runs the command, and throws a {@link CourierException} unless it exits with 0 in time. */
    public void run(Host host, Map<String, String> facts, Report report) {
        report.detail("running " + setting);
        ProcessBuilder builder = Shell.prepare(command, directory, host).redirectErrorStream(true);
        facts.forEach((name, value) -> builder.environment().put(name, asVariable(value)));
        Path output = outputFile();
        try {
            await(builder.redirectOutput(output == null ? Redirect.DISCARD : Redirect.to(output.toFile()))
                    .start());
        } catch (IOException e) {
            throw CourierException.of(setting + " could not be started", e);
        } finally {
            if (output != null) {
                relay(output, report);
            }
        }
    }

    /** Runs a hook that reports a failure: its own failure is only a warning. */
    public void alert(Host host, Map<String, String> facts, Report report) {
        try {
            run(host, facts, report);
        } catch (CourierException e) {
            report.warning(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String toString() {
        return setting;
    }

    private void await(Process process) throws IOException {
        process.getOutputStream().close();
        try {
            if (!process.waitFor(timeLimit.toMillis(), TimeUnit.MILLISECONDS)) {
                Shell.stop(process);
                throw new CourierException("%s was stopped after %d s; hook_timeout_seconds sets this limit"
                        .formatted(setting, timeLimit.toSeconds()));
            }
        } catch (InterruptedException e) {
            Shell.stop(process);
            Thread.currentThread().interrupt();
            throw new CourierException(setting + " was interrupted", e);
        }
        if (process.exitValue() != 0) {
            throw new CourierException(setting + " exited with " + process.exitValue());
        }
    }

    private static String asVariable(String fact) {
        String line = Printable.of(fact.replaceAll("\n\\s*", " "));
        return line.substring(0, Math.min(line.length(), LONGEST_FACT));
    }

    /** A file, not a pipe, which a service that the hook starts would hold open. On a full disk the hook still runs. */
    private static @Nullable Path outputFile() {
        try {
            return Files.createTempFile("courier-hook", ".log");
        } catch (IOException e) {
            return null;
        }
    }

    private void relay(Path output, Report report) {
        try (InputStream in = Files.newInputStream(output, StandardOpenOption.DELETE_ON_CLOSE)) {
            report.relay(SavedText.decode(in.readNBytes(MOST_OUTPUT_BYTES)));
        } catch (IOException e) {
            report.detail("the output of " + setting + " could not be read: " + e.getMessage());
        }
    }
}
