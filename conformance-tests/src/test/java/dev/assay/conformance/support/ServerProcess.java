package dev.assay.conformance.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The server as a process of its own, for tests that kill it. */
public final class ServerProcess implements AutoCloseable {
    private final Process process;
    private final Path log;

    private ServerProcess(Process process, Path log) {
        this.process = process;
        this.log = log;
    }

    /** Starts on a free loopback port, and waits until it serves. */
    public static ServerProcess start(Path data, Object... options) throws IOException {
        return start(
                data.getParent(),
                Programs.assayCommand("serve", "--data", data, "--listen", "127.0.0.1:0", Programs.words(options)));
    }

    /** Runs any command line that serves, in the directory. */
    public static ServerProcess start(Path directory, List<String> command) throws IOException {
        Path log = Files.createTempFile(directory, "server", ".log");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        ServerProcess server = new ServerProcess(process, log);
        try {
            await().atMost(Duration.ofMinutes(4))
                    .until(() -> !process.isAlive() || server.log().contains("Assay is serving"));
            assertThat(process.isAlive()).as(server.log()).isTrue();
            return server;
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
    }

    public Process process() {
        return process;
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    /** Sends SIGKILL, and waits for the process to end. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
