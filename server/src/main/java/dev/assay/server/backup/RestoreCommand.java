package dev.assay.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.persistence.backup.BackupFile;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.pki.MasterKey;
import dev.assay.adapters.yaml.config.PortableConfig;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.backup.TakeBackup;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.cli.ShellWords;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.data.DataOption;
import dev.assay.server.data.DurableFiles;
import dev.assay.server.data.MasterKeySource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay restore}. */
@Command(
        name = "restore",
        description = {
            "Fill an empty database, and a data directory, from a backup. No server may be running on either.",
            "A backup of H2 can be restored into PostgreSQL, and the reverse. Files that exist are kept."
        },
        footer = {"", "Example:", "  assay restore monday.zip --data /var/lib/assay --master-key /safe/master.key"})
public final class RestoreCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "What 'assay backup' wrote.")
    private Path file = Path.of("");

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "The database to fill (default: the one in DIR's assay.yaml, or H2 in DIR).")
    private @Nullable String database;

    @Option(
            names = "--master-key",
            paramLabel = "FILE",
            description = "The master key, to be copied into DIR (default: ASSAY_MASTER_KEY, or DIR's master.key).")
    private @Nullable Path masterKey;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        DataDirectory directory = data.directory();
        try (BackupFile backup = BackupFile.open(file)) {
            checkMasterKey(backup, directory);
            try (FileChannel claim = directory.claim()) {
                checkRoot(backup, directory);
                backup.restore(databaseUrl(directory), () -> writeFiles(backup, directory));
            }
            console.err()
                    .println("Restored the data as of " + backup.takenAt()
                            + ". Certificates in it, with the server's own: " + backup.rows("certificate") + ".");
        }
        console.err()
                .println("To serve them: assay serve --data " + ShellWords.quoted(directory.path())
                        + (database == null ? "" : " --database <the same URL>"));
        return ExitCodes.DONE;
    }

    /** The key that was given must be right, and so must any that the server would use instead. */
    private void checkMasterKey(BackupFile backup, DataDirectory directory) {
        Map<String, MasterKey> keys = new LinkedHashMap<>();
        if (masterKey != null) {
            keys.put(masterKey.toString(), MasterKeySource.read(masterKey));
        }
        MasterKeySource present = new MasterKeySource(directory);
        present.find().ifPresent(key -> keys.put(present.toString(), key));
        if (keys.isEmpty()) {
            throw new InvalidInputException("a backup does not hold the master key; name the old server's master.key"
                    + " with --master-key, or set ASSAY_MASTER_KEY");
        }
        Bytes check = backup.file(TakeBackup.KEY_CHECK)
                .orElseThrow(() -> new InvalidInputException(file + " is not a whole Assay backup"));
        keys.forEach((source, key) -> {
            try {
                key.open(check, TakeBackup.KEY_CHECK);
            } catch (InvalidInputException e) {
                throw new InvalidInputException(source + " is not the master key of " + file, e);
            }
        });
    }

    private static void checkRoot(BackupFile backup, DataDirectory directory) {
        backup.file(name(directory.root()))
                .ifPresent(
                        root -> directory.requireRootAmong(DataDirectory.certificatesIn(root.toArray()), "the backup"));
    }

    private String databaseUrl(DataDirectory directory) {
        String url = database == null && Files.exists(directory.config())
                ? ServerConfigFile.load(directory.config()).database()
                : database;
        return url != null ? url : Database.h2Url(directory.path());
    }

    private void writeFiles(BackupFile backup, DataDirectory directory) {
        if (masterKey != null) {
            new MasterKeySource(directory).adopt(masterKey);
        }
        for (Path target : directory.worthBackingUp()) {
            Optional<byte[]> saved = backup.file(name(target)).map(Bytes::toArray);
            if (saved.isPresent() && !Files.exists(target)) {
                boolean settings = target.equals(directory.config());
                byte[] content = settings ? portable(saved.get(), target) : saved.get();
                DurableFiles.write(
                        target,
                        settings ? DurableFiles.PRIVATE : DurableFiles.PUBLIC,
                        part -> Files.write(part, content));
            }
        }
    }

    /** Settings that were being edited during the backup must not stand in the way of the data. No server starts on them. */
    private byte[] portable(byte[] settings, Path target) {
        try {
            return PortableConfig.of(settings, target.toString()).getBytes(UTF_8);
        } catch (InvalidInputException e) {
            console.err()
                    .println("assay: " + e.getMessage()
                            + ". It is restored as it was: mend it, and take out any database setting.");
            return settings;
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
