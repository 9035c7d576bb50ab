package dev.assay.server.backup;

import dev.assay.adapters.persistence.backup.BackupFile;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.data.DurableFiles;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Remote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code assay backup}. */
@Command(
        name = "backup",
        description = {
            "Copy a running server's data, as of one moment, into a new file that only you can read.",
            "The master key is not in it. Keep a copy of that key apart: without it the backup cannot be restored."
        },
        footer = {"", "Example:", "  assay backup monday.zip"})
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The file to write, which must not exist.")
    private Path file = Path.of("");

    @Mixin
    private Remote remote = new Remote();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        if (Files.exists(file)) {
            throw new InvalidInputException(
                    file + " exists already, and a backup never replaces a file; name a new one");
        }
        ApiClient server = remote.connect();
        AtomicLong certificates = new AtomicLong();
        DurableFiles.write(file, DurableFiles.PRIVATE, part -> {
            server.download("POST", ApiClient.path("backup"), part);
            try (BackupFile backup = BackupFile.open(part)) {
                certificates.set(backup.rows("certificate"));
            } catch (InvalidInputException e) {
                throw new IllegalStateException(
                        "the backup was cut short, and is not kept; the server's log has the cause", e);
            }
        });
        console.err().println("Wrote " + file + ". Certificates in it, with the server's own: " + certificates + ".");
        console.err()
                .println(
                        "The master key is NOT in it. A restore needs master.key, or ASSAY_MASTER_KEY: keep a copy apart.");
        return ExitCodes.DONE;
    }
}
