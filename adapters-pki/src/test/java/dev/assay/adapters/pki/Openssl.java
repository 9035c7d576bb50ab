package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real openssl, run in a test's own directory. */
record Openssl(Path directory) {

    record Result(int exit, String output) {}

    /** Runs a command line whose arguments hold no spaces, followed by any that do. */
    Result attempt(String line, String... more) {
        List<String> command =
                new ArrayList<>(List.of(("openssl " + line).strip().split(" +", -1)));
        command.addAll(List.of(more));
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            assumeTrue(System.getenv("CI") != null, "openssl is not installed");
            throw new UncheckedIOException(e);
        }
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    String run(String line, String... more) {
        Result result = attempt(line, more);
        assertThat(result.exit()).as("openssl %s: %s", line, result.output()).isZero();
        return result.output();
    }

    /** Verifies the first certificate strictly against the last, with those between as intermediates. */
    Result verify(List<Bytes> chain, String options) {
        write("leaf.pem", Pem.certificates(chain.subList(0, 1)));
        write("chain.pem", Pem.certificates(chain.subList(1, chain.size())));
        write("root.pem", Pem.certificates(chain.subList(chain.size() - 1, chain.size())));
        return attempt(
                "verify -x509_strict -check_ss_sig -CAfile root.pem -untrusted chain.pem " + options + " leaf.pem");
    }

    String describe(Bytes certificate) {
        write("shown.pem", Pem.certificates(List.of(certificate)));
        return run("x509 -in shown.pem -noout -text -nameopt utf8");
    }

    void write(String name, String text) {
        try {
            Files.writeString(directory.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeKey(String name, Bytes pkcs8) {
        write(name, Pem.encode("PRIVATE KEY", pkcs8.toArray()));
    }

    /** The files, one after another. */
    byte[] read(String... names) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        try {
            for (String name : names) {
                joined.writeBytes(Files.readAllBytes(directory.resolve(name)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return joined.toByteArray();
    }
}
