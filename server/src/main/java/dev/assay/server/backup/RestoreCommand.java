package dev.assay.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.persistence.backup.BackupFile;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.pki.MasterKey;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.backup.TakeBackup;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.data.DurableFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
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
    private static final Pattern DATABASE_SETTING = Pattern.compile("(?m)^[\"']?database[\"']? *:.*(?:\\R[ \\t]+.*)*");

    @Parameters(paramLabel = "FILE", description = "What 'assay backup' wrote.")
    private Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:ASSAY_DATA:-" + DataDirectory.DEFAULT + "}",
            description = "The data directory (default: ASSAY_DATA, or ./assay-data).")
    private Path data = Path.of(DataDirectory.DEFAULT);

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
        DataDirectory directory = new DataDirectory(data);
        try (BackupFile backup = BackupFile.open(file)) {
            checkMasterKey(backup, directory);
            try (FileChannel claim = directory.claim()) {
                checkRoot(backup, directory);
                backup.restore(databaseUrl(directory), () -> writeFiles(backup, directory));
            }
            console.err()
                    .println("Restored " + backup.rows("certificate") + " certificates, as of " + backup.takenAt()
                            + ".");
        }
        console.err()
                .println("To serve them: assay serve --data " + data
                        + (database == null ? "" : " --database <the same URL>"));
        return ExitCodes.DONE;
    }

    /** The key that was given must be right, and so must any that the server would use instead. */
    private void checkMasterKey(BackupFile backup, DataDirectory directory) {
        Map<String, MasterKey> keys = new LinkedHashMap<>();
        if (masterKey != null) {
            keys.put(masterKey.toString(), DataDirectory.masterKeyIn(masterKey));
        }
        directory.presentMasterKey().ifPresent(key -> keys.put(directory.masterKeySource(), key));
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
        return url != null ? url : Database.h2Url(data);
    }

    private void writeFiles(BackupFile backup, DataDirectory directory) {
        if (masterKey != null && Files.notExists(directory.masterKeyFile())) {
            DurableFiles.write(directory.masterKeyFile(), DataDirectory.line(masterKey) + "\n", DurableFiles.PRIVATE);
        }
        for (Path target : directory.worthBackingUp()) {
            Optional<Bytes> content = backup.file(name(target));
            if (content.isEmpty() || Files.exists(target)) {
                continue;
            }
            String text = new String(content.get().toArray(), UTF_8);
            if (target.equals(directory.config())) {
                // It would lead the restored server back to the old database.
                String without = DATABASE_SETTING.matcher(text).replaceFirst("# database: left out by the restore");
                DurableFiles.write(target, without, DurableFiles.PRIVATE);
            } else {
                DurableFiles.write(target, text, DurableFiles.PUBLIC);
            }
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
