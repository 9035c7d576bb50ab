package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A real program that serves on loopback for as long as a test needs it. */
record Peer(Process process, Path log) implements AutoCloseable {
    /** Starts it, and waits until it has printed the text. */
    static Peer start(Path directory, Map<String, String> environment, String ready, List<String> command)
            throws IOException {
        Path log = Files.createTempFile(directory, "peer", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Peer peer = new Peer(builder.start(), log);
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() ->
                            !peer.process.isAlive() || Files.readString(log).contains(ready));
            assertThat(peer.process.isAlive()).as(Files.readString(log)).isTrue();
            return peer;
        } catch (RuntimeException e) {
            peer.close();
            throw e;
        }
    }

    static String freeAddress() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "127.0.0.1:" + socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
