package dev.assay.adapters.http.outbound.upstream;

import dev.assay.ports.out.peer.PeerException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the operator's program as {@code COMMAND present|cleanup NAME VALUE}, with no shell. */
public final class DnsHook implements TxtRecords {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(2);

    private final List<String> command;

    public DnsHook(List<String> command) {
        this.command = List.copyOf(command);
    }

    @Override
    public void add(String name, String value) {
        run("present", name, value);
    }

    @Override
    public void remove(String name, String value) {
        run("cleanup", name, value);
    }

    /** What it prints may hold a credential, so none of it reaches the order. */
    private void run(String action, String name, String value) {
        String what = "the DNS hook, asked to " + action + " " + name + ",";
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(command.stream(), Stream.of(action, name, value))
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(variable -> variable.startsWith("ASSAY_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(TIME_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw PeerException.temporary(what + " ran past its limit of 2 minutes", null);
            }
            if (process.exitValue() != 0) {
                throw PeerException.permanent(what + " exited with " + process.exitValue(), null);
            }
        } catch (IOException e) {
            throw PeerException.permanent(what + " could not be started; check that it exists and is executable", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw PeerException.temporary(what + " was interrupted", e);
        }
    }
}
