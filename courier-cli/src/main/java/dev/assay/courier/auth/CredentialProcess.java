package dev.assay.courier.auth;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs an AWS {@code credential_process}, such as the signing helper of IAM Roles Anywhere. Its output is never shown. */
final class CredentialProcess {
    private static final String NAME = "auth.credential_process";
    private static final int LARGEST_OUTPUT = 1 << 16;

    private CredentialProcess() {}

    static AwsCredentials run(String command, Path directory, AuthMethod.Context context) {
        ProcessBuilder builder =
                Shell.prepare(command, directory, context.host()).redirectError(ProcessBuilder.Redirect.DISCARD);
        try {
            Process process = builder.start();
            try {
                process.getOutputStream().close();
                return AwsCredentials.of(
                        NAME,
                        new ObjectMapper()
                                .readTree(output(
                                        process, context.server().settings().timeout())));
            } finally {
                Shell.stop(process);
            }
        } catch (JsonProcessingException e) {
            throw new CourierException(NAME + " did not print JSON");
        } catch (IOException e) {
            throw CourierException.of("cannot run " + NAME, e);
        }
    }

    private static byte[] output(Process process, Duration limit) {
        CompletableFuture<byte[]> printed = CompletableFuture.supplyAsync(() -> {
            try (InputStream out = process.getInputStream()) {
                return out.readNBytes(LARGEST_OUTPUT);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        try {
            CompletableFuture.allOf(printed, process.onExit()).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
            throw new CourierException(
                    NAME + " gave no answer within " + limit.toSeconds() + " s (api.timeout_seconds)", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CourierException("interrupted", e);
        }
        if (process.exitValue() != 0) {
            throw new CourierException(NAME + " exited with " + process.exitValue() + "; run it by hand to see why");
        }
        return printed.join();
    }
}
