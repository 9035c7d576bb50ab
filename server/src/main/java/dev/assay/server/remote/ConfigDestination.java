package dev.assay.server.remote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.data.DurableFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Where the configuration goes that a registration gives only once: to standard output, or to a new private file. */
@Command
public final class ConfigDestination {
    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "Write the configuration to this new file, for its owner alone (default: print it).")
    private @Nullable Path file;

    /** Registers, and gives the server's answer. The file is made first, so that no secret is made with nowhere to go. */
    public JsonNode deliver(Supplier<JsonNode> registration, Output output) {
        if (file == null) {
            JsonNode answer = registration.get();
            output.print(answer, () -> output.out().print(answer.path("config").asText()));
            return answer;
        }
        reserve(file);
        JsonNode answer = registerOrRelease(registration, file);
        DurableFiles.write(file, answer.path("config").asText(), DurableFiles.PRIVATE);
        output.print(answer, () -> {});
        return answer;
    }

    /** What to add to the line that tells of the registration. */
    public String mention() {
        return file == null ? "" : " and wrote " + file;
    }

    private static void reserve(Path file) {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            throw refusal(file, "exists and is never replaced; name another file with --out", e);
        } catch (NoSuchFileException e) {
            throw refusal(file, "cannot be written: no such directory", e);
        } catch (AccessDeniedException e) {
            throw refusal(file, "cannot be written: permission denied", e);
        } catch (IOException e) {
            throw refusal(file, "cannot be written: " + e.getMessage(), e);
        }
    }

    private static JsonNode registerOrRelease(Supplier<JsonNode> registration, Path file) {
        try {
            return registration.get();
        } catch (RuntimeException failure) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
            throw failure;
        }
    }

    private static InvalidInputException refusal(Path file, String why, IOException cause) {
        return new InvalidInputException(file + " " + why + ". Nothing was registered", cause);
    }
}
