package dev.assay.benchmarks.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A scratch directory and the processes started in it. Closing it ends them and deletes it. */
public final class Workspace implements AutoCloseable {
    public static final Path CHECKOUT = Path.of(System.getProperty("assay.checkout", "."));

    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

    private final Path directory;
    private final List<Process> daemons = new CopyOnWriteArrayList<>();

    /** The directory is on the checkout's disk, since {@code /tmp} may be memory, where a sync is free. */
    public Workspace() throws IOException {
        directory = Files.createTempDirectory(CHECKOUT.resolve("benchmarks/target"), "run");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> daemons.forEach(Process::destroyForcibly)));
    }

    public Path file(String name) {
        return directory.resolve(name);
    }

    /** Runs a command to its end, and returns its output. It must exit 0. */
    public String run(Object... command) throws IOException, InterruptedException {
        Path out = file("out");
        if (exitOf(out, command) != 0) {
            throw new IllegalStateException(Arrays.toString(command) + " failed: " + Files.readString(file("err")));
        }
        return Files.readString(out);
    }

    /** Runs a command to its end with its output in a file, and returns its exit code. */
    public int exitOf(Path out, Object... command) throws IOException, InterruptedException {
        Process process = builder(command)
                .redirectOutput(out.toFile())
                .redirectError(file("err").toFile())
                .start();
        if (!process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
            process.destroyForcibly();
            throw new IllegalStateException(Arrays.toString(command) + " did not end in time");
        }
        return process.exitValue();
    }

    /** Starts a server, and waits until its loopback port accepts. */
    public Process daemon(int port, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path log = file("daemon-" + port + ".log");
        ProcessBuilder builder = builder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        daemons.add(process);
        long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        while (process.isAlive() && System.nanoTime() < deadline) {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
                return process;
            } catch (IOException notYet) {
                Thread.sleep(100);
            }
        }
        throw new IllegalStateException(command[0] + " did not start: " + Files.readString(log));
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() throws IOException {
        daemons.forEach(process -> process.destroyForcibly().onExit().join());
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private ProcessBuilder builder(Object... command) {
        return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).directory(directory.toFile());
    }
}
