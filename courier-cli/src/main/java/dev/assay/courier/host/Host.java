package dev.assay.courier.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Sha256;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What the courier takes from its machine.
 *
 * @param identity tells this machine from others, and stays the same between runs
 * @param sleeper waits for the time given
 */
public record Host(
        Map<String, String> environment, boolean windows, String identity, Clock clock, Consumer<Duration> sleeper) {

    public static Host current() {
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        // Not InetAddress.getLocalHost, which may ask DNS.
        String identity = windows
                ? System.getenv().getOrDefault("COMPUTERNAME", "")
                : contentOf("/etc/machine-id") + contentOf("/proc/sys/kernel/hostname");
        return new Host(System.getenv(), windows, identity, Clock.systemUTC(), Host::pause);
    }

    public Instant now() {
        return clock.instant();
    }

    public void sleep(Duration time) {
        sleeper.accept(time);
    }

    /** A whole number of seconds below the span, always the same for this host and subject, so that a fleet spreads out. */
    public Duration offset(String subject, Duration span) {
        long hash = ByteBuffer.wrap(Sha256.of((identity + "\n" + subject).getBytes(UTF_8)))
                .getLong();
        return Duration.ofSeconds(Math.floorMod(hash, Math.max(1, span.toSeconds())));
    }

    /** Leaves out the environment, which holds secrets. */
    @Override
    public String toString() {
        return "this host";
    }

    private static String contentOf(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException absent) {
            return "";
        }
    }

    private static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CourierException("interrupted", e);
        }
    }
}
