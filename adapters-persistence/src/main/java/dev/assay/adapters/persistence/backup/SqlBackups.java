package dev.assay.adapters.persistence.backup;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.Schema;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.Backups;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes backups of a database that is in use. */
public final class SqlBackups implements Backups {
    private final Database database;

    public SqlBackups(Database database) {
        this.database = database;
    }

    /** The archive is finished only on success, so that one which was cut short cannot be opened. */
    @Override
    public void write(Instant now, Map<String, Bytes> files, OutputStream out) {
        database.readSnapshot(handle -> {
            try {
                ZipOutputStream zip = new ZipOutputStream(out);
                zip.setLevel(Deflater.BEST_SPEED);
                int schema = Schema.versionOf(handle);
                for (Map.Entry<String, Bytes> file : files.entrySet()) {
                    zip.putNextEntry(new ZipEntry(Manifest.fileEntry(file.getKey())));
                    zip.write(file.getValue().toArray());
                }
                Map<String, Long> rows = new TreeMap<>();
                for (String table : Tables.parentsFirst(handle)) {
                    zip.putNextEntry(new ZipEntry(Manifest.tableEntry(table)));
                    rows.put(table, Rows.write(handle.getConnection(), table, zip));
                }
                zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
                zip.write(Manifest.JSON.writeValueAsBytes(new Manifest(Manifest.FORMAT, schema, now.toString(), rows)));
                zip.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (SQLException e) {
                throw new RefusedException(
                        RefusedException.Reason.UNAVAILABLE, "the database failed during the backup", e);
            }
        });
    }
}
