package dev.assay.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The real launcher scripts in a checkout of one source file. Maven and Java are stand-ins: the jar is a copy of that
 * file, and running it prints the jar and then the JVM's arguments.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Path home;
    private Path checkout;
    private Path source;

    @BeforeEach
    void layOut(@TempDir Path directory) throws IOException {
        home = directory;
        checkout = home.resolve("my checkout");
        Path real = Path.of(System.getProperty("assay.checkout"));
        for (String name : List.of(
                "assay", "courier", ".mvn/launch.sh", ".mvn/run-java.sh", ".mvn/warm-up/policy.yaml", "pom.xml")) {
            script(checkout.resolve(name), Files.readString(real.resolve(name)));
        }
        try (Stream<Path> modules = Files.list(real)) {
            for (Path module : modules.filter(each -> Files.exists(each.resolve("pom.xml")))
                    .toList()) {
                script(checkout.resolve(module.getFileName()).resolve("pom.xml"), "");
            }
        }
        source = script(checkout.resolve("domain/src/main/Source"), "first\n");
        script(home.resolve("jdk/bin/javac"), "");
        script(home.resolve("jdk/bin/java"), """
                #!/bin/sh
                for argument; do case $argument in *.jar) jar=$argument ;; esac; done
                cat "$jar"
                printf '%s\\n' "$@"
                case $* in *serve) read -r stop; cat "$jar" ;; *denied) exit 1 ;; esac
                """);
        script(home.resolve("bin/mvn"), """
                #!/bin/sh
                echo "mvn $*" | tee -a builds
                ! grep -q broken domain/src/main/Source || exit 1
                sleep 0.1
                case $* in *courier-cli*) jar=courier-cli/target/courier.jar ;; *) jar=server/target/assay.jar ;; esac
                mkdir -p "${jar%/*}" && cat domain/src/main/Source >"$jar"
                """);
    }

    @Test
    void buildsOnceThroughALinkFromAnotherDirectoryAndPassesArgumentsUntouched() throws Exception {
        Path link = Files.createSymbolicLink(home.resolve("bin/linked"), Path.of("../my checkout/assay"));

        Process first = start(link, "names", "*", "two words");

        assertThat(output(first))
                .startsWith("first\n")
                .endsWith("names\n*\ntwo words\n")
                .contains("-XX:TieredStopAtLevel=1\n", "-Xmx64m\n")
                .doesNotContain("mvn");
        assertThat(start(link, "denied").waitFor()).isEqualTo(1);
        assertThat(builds()).containsExactly("mvn -q -B -Dquick -Dmaven.test.skip=true -pl server -am package");
    }

    @Test
    void twoLaunchesAtOnceShareOneBuild() throws Exception {
        Process one = start(checkout.resolve("courier"));
        Process two = start(checkout.resolve("courier"));

        assertThat(List.of(output(one), output(two))).allMatch(output -> output.startsWith("first\n"));
        assertThat(builds()).singleElement().asString().contains("-pl courier-cli");
    }

    @Test
    void aRunningServerKeepsItsJarWhileUnusedOnesArePruned() throws Exception {
        Process server = start(checkout.resolve("assay"), "serve");
        try {
            await().until(() -> server.getInputStream().available() > 0);
            for (String version : List.of("second\n", "third\n")) {
                edit(version);
                assertThat(output(start(checkout.resolve("assay")))).startsWith(version);
            }
            try (Stream<Path> copies = Files.list(checkout.resolve(".launch"))) {
                assertThat(copies.filter(Files::isDirectory)).hasSize(2);
            }
            assertThat(output(server)).endsWith("serve\nfirst\n").doesNotContain("TieredStopAtLevel");
        } finally {
            server.destroy();
        }
    }

    @Test
    void aFailedBuildDoesNotRunTheOldJar() throws Exception {
        assertThat(output(start(checkout.resolve("assay")))).startsWith("first\n");
        edit("broken\n");

        Process failed = start(checkout.resolve("assay"));

        assertThat(output(failed)).isEmpty();
        assertThat(failed.waitFor()).isEqualTo(1);
        assertThat(errors(failed)).contains("assay: the build failed");
    }

    @Test
    void aJavaHomeWithoutACompilerIsNamed() throws Exception {
        Files.delete(home.resolve("jdk/bin/javac"));

        assertThat(errors(start(checkout.resolve("assay")))).contains("JAVA_HOME", "has no bin/javac");
    }

    private Process start(Path launcher, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().merge("PATH", home.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        builder.environment().put("JAVA_HOME", home.resolve("jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xss1m -Xmx64m");
        return builder.start();
    }

    /** Dated ahead, for file systems whose clock is too coarse to tell the edit from the last build. */
    private void edit(String text) throws IOException {
        Files.writeString(source, text);
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    private static String output(Process process) throws IOException {
        process.getOutputStream().close();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    private static String errors(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }

    private static Path script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
