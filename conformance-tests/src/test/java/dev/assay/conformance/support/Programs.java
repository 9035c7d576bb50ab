package dev.assay.conformance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.server.Assay;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the product's programs and the real tools that they must work with. */
public final class Programs {
    public static final Path CHECKOUT = Path.of(System.getProperty("assay.checkout"));

    private static final Duration TIME_LIMIT = Duration.ofMinutes(3);

    private Programs() {}

    /** Runs {@code assay} inside this JVM, which is many times quicker than a process. Paths must be absolute. */
    public static Run assay(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Assay.run(
                new PrintWriter(out), new PrintWriter(err), words(args).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    /** The command line that runs {@code assay} as a process. */
    public static List<String> assayCommand(Object... args) {
        return java("server/target/assay.jar", "dev.assay.server.Assay", args);
    }

    /** The command line that runs {@code courier} as a process. */
    public static List<String> courierCommand(Object... args) {
        return java("courier-cli/target/courier.jar", "dev.assay.courier.Courier", args);
    }

    /** Runs a tool from the PATH. A missing one skips the test, except in CI, where it fails. */
    public static Run tool(Path directory, String name, Object... args) {
        return run(directory, Map.of(), toolCommand(name, args));
    }

    public static List<String> toolCommand(String name, Object... args) {
        Optional<Path> found = Stream.of(
                        (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent() || System.getenv("CI") != null, name + " is not installed");
        assertThat(found).as("%s on the PATH", name).isPresent();
        return words(found.get(), words(args));
    }

    public static Run run(Path directory, Map<String, String> environment, List<String> command) {
        try {
            Path out = Files.createTempFile("assay-out", null);
            Path err = Files.createTempFile("assay-err", null);
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS))
                        .as("%s ended in time", command)
                        .isTrue();
                return new Run(
                        process.exitValue(),
                        new String(Files.readAllBytes(out), UTF_8),
                        new String(Files.readAllBytes(err), UTF_8));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("cannot run " + command, e);
        }
    }

    /** Arguments as text; a collection stands for its elements. */
    public static List<String> words(Object... args) {
        return Stream.of(args)
                .flatMap(arg -> arg instanceof Collection<?> several ? several.stream() : Stream.of(arg))
                .map(String::valueOf)
                .toList();
    }

    /** Runs the jar when the build has come as far as packaging, as under {@code mvn verify}, and else the classes. */
    private static List<String> java(String jar, String main, Object... args) {
        String classPath = System.getProperty("java.class.path");
        boolean packaged = classPath.contains("assay-server-");
        return words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                packaged ? List.of("-jar", CHECKOUT.resolve(jar)) : List.of("-cp", classPath, main),
                words(args));
    }
}
