package dev.assay.adapters.persistence.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.assay.adapters.persistence.database.Schema;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/** A backup that has been read through and found whole. */
public final class BackupFile implements AutoCloseable {
    private final Path path;
    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(Path path, ZipFile zip) throws IOException {
        this.path = path;
        this.zip = zip;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(Printable.quoted(entry.getName()) + " fails its checksum");
                }
            }
        }
        try (InputStream in = entry(Manifest.ENTRY)) {
            this.manifest = Manifest.JSON.readValue(in, Manifest.class);
        }
        if (manifest.format() > Manifest.FORMAT) {
            throw RefusedException.conflict(path + " was written by a newer release of Assay; use that release");
        }
        if (manifest.format() != Manifest.FORMAT || manifest.schema() < 1) {
            throw new ZipException("its manifest is not Assay's");
        }
    }

    public static BackupFile open(Path path) {
        try {
            ZipFile zip = new ZipFile(path.toFile());
            try {
                return new BackupFile(path, zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(path + ": no such file");
        } catch (IOException e) {
            throw damaged(path, e);
        }
    }

    public String takenAt() {
        return manifest.takenAt();
    }

    public long rows(String table) {
        return manifest.rows().getOrDefault(table, 0L);
    }

    /** One of the files that came with the tables. */
    public Optional<Bytes> file(String name) {
        if (zip.getEntry(Manifest.fileEntry(name)) == null) {
            return Optional.empty();
        }
        try (InputStream in = entry(Manifest.fileEntry(name))) {
            return Optional.of(Bytes.of(in.readAllBytes()));
        } catch (IOException e) {
            throw damaged(path, e);
        }
    }

    /**
     * Fills an empty database, all or nothing.
     *
     * @param beforeCommit runs once the rows are in, and can still stop the restore by failing
     */
    public void restore(String jdbcUrl, Runnable beforeCommit) {
        Schema.fill(jdbcUrl, manifest.schema(), handle -> {
            try {
                fill(handle);
            } catch (IOException e) {
                throw damaged(path, e);
            } catch (SQLException e) {
                throw new UnableToExecuteStatementException(e, null);
            }
            beforeCommit.run();
        });
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void fill(Handle handle) throws IOException, SQLException {
        List<String> tables = Tables.parentsFirst(handle);
        if (!manifest.rows().keySet().equals(Set.copyOf(tables))) {
            throw new ZipException("it has other tables than the database has under schema " + manifest.schema());
        }
        // The migrations have put a few rows in.
        for (int i = tables.size() - 1; i >= 0; i--) {
            handle.execute("DELETE FROM " + tables.get(i));
        }
        for (String table : tables) {
            try (InputStream in = entry(Manifest.tableEntry(table))) {
                Rows.read(handle.getConnection(), table, in);
            }
            if (handle.select("SELECT COUNT(*) FROM " + table).mapTo(long.class).one() != rows(table)) {
                throw new ZipException(
                        "its table " + table + " does not have the " + rows(table) + " rows that it should");
            }
        }
        Tables.advanceIdentities(handle);
    }

    private InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    private static InvalidInputException damaged(Path path, IOException cause) {
        String why = cause instanceof JsonProcessingException ? "its JSON is broken" : cause.getMessage();
        return new InvalidInputException(path + " is not a whole Assay backup: " + why);
    }
}
