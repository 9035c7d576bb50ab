package dev.assay.adapters.persistence.database;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** An H2 database, whose file one process owns. */
final class H2File implements Dialect {
    static final String SCHEME = "jdbc:h2:";

    private static final Pattern URL = Pattern.compile("jdbc:h2:(?:file:)?(?!mem:|tcp:|ssl:)([^;]+)(;.*)?");
    private static final String EXTENSION = ".mv.db";
    private static final String STAGED = "-staged";

    /** With the first, H2 starts no background thread. With the second, it does not write at every commit either. */
    private static final String NO_BACKGROUND_WRITES = ";WRITE_DELAY=0";

    private static final int WRITE_WHEN_TOLD = -1;

    private final String name;
    private final String settings;

    H2File(String jdbcUrl) {
        Matcher url = URL.matcher(jdbcUrl);
        if (!url.matches()) {
            throw new InvalidInputException(
                    "database: H2 must be a file, as in jdbc:h2:file:/var/lib/assay/assay; several nodes need PostgreSQL");
        }
        this.name = url.group(1);
        String given = Objects.requireNonNullElse(url.group(2), "");
        if (Ascii.fold(given).contains("retention_time")) {
            throw new InvalidInputException("database: RETENTION_TIME may not be set: H2 can then lose rows on a kill");
        }
        // H2's own shutdown hook would close the file under the requests that are still being finished.
        this.settings = withDefaults(given, "DB_CLOSE_ON_EXIT=FALSE", "TRACE_LEVEL_FILE=0", "QUERY_CACHE_SIZE=64");
    }

    @Override
    public boolean shared() {
        return false;
    }

    @Override
    public List<String> migrationLocations() {
        return List.of(Schema.COMMON_MIGRATIONS);
    }

    @Override
    public <T> Optional<T> inspect(Function<DataSource, T> look) throws SQLException {
        if (Files.notExists(file(""))) {
            return Optional.empty();
        }
        DataSource source = source(url("") + ";ACCESS_MODE_DATA=r");
        try (Connection keepsItOpen = source.getConnection()) {
            return Optional.of(look.apply(source));
        }
    }

    /** H2 cannot roll DDL back, so a copy is changed and then takes the file's place. */
    @Override
    public void alter(Consumer<DataSource> change) throws SQLException {
        stage(Files.exists(file("")), change);
    }

    @Override
    public void build(Consumer<DataSource> change) throws SQLException {
        stage(false, change);
    }

    /** When a failure has closed the file, the pool opens it again. Should it be gone, it must not make a new one. */
    @Override
    public void configure(HikariConfig config) {
        config.setJdbcUrl(url("") + ";IFEXISTS=TRUE" + NO_BACKGROUND_WRITES);
    }

    /**
     * H2 must not write in the background. It then prepares one chunk while the one before is still queued, and a file
     * that ends in such a pair opens at a much older state, although every byte was synced. A new connection puts the
     * setting back, and so it is made for each transaction.
     */
    @Override
    public void takeTurn(Handle handle) {
        try {
            store(handle).setAutoCommitDelay(WRITE_WHEN_TOLD);
        } catch (SQLException e) {
            throw Failures.unavailable(e);
        }
    }

    /** Unlike {@code CHECKPOINT SYNC}, a file store operation also waits for a write that another thread has begun. */
    @Override
    public void sync(Handle handle) {
        try {
            MVStore store = store(handle);
            store.commit();
            store.executeFilestoreOperation(store::sync);
            if (store.getPanicException() != null) {
                throw store.getPanicException();
            }
        } catch (SQLException | RuntimeException e) {
            throw Failures.unavailable(e);
        }
    }

    @Override
    public boolean shrink(Handle handle) {
        try {
            return new H2Housekeeping(store(handle)).shrink();
        } catch (SQLException | MVStoreException e) {
            throw Failures.unavailable(e);
        }
    }

    @Override
    public void tidy(Handle handle) {
        try {
            new H2Housekeeping(store(handle)).tidy();
        } catch (SQLException | RuntimeException e) {
            throw Failures.unavailable(e);
        }
    }

    @Override
    public void snapshot(Handle handle, Runnable reading) {
        streaming(handle, () -> handle.useTransaction(TransactionIsolationLevel.SERIALIZABLE, same -> reading.run()));
    }

    /** Without this, H2 gathers a whole result before it hands out the first row. */
    static void streaming(Handle handle, Runnable reading) {
        handle.execute("SET LAZY_QUERY_EXECUTION TRUE");
        try {
            reading.run();
        } finally {
            handle.execute("SET LAZY_QUERY_EXECUTION FALSE");
        }
    }

    @Override
    public String toString() {
        return "the database " + file("");
    }

    private void stage(boolean fromCopy, Consumer<DataSource> change) throws SQLException {
        Path staged = file(STAGED);
        Path directory = requireNonNull(staged.getParent());
        boolean posix = staged.getFileSystem().supportedFileAttributeViews().contains("posix");
        try {
            try {
                Files.createDirectories(directory);
                Files.deleteIfExists(staged);
                if (fromCopy) {
                    Files.copy(file(""), staged);
                } else {
                    Files.createFile(staged);
                }
                if (posix) {
                    Files.setPosixFilePermissions(staged, PosixFilePermissions.fromString("rw-------"));
                }
                changeAndClose(source(url(STAGED) + NO_BACKGROUND_WRITES), change);
                force(staged, StandardOpenOption.WRITE);
                Files.move(staged, file(""), StandardCopyOption.ATOMIC_MOVE);
                if (posix) {
                    force(directory, StandardOpenOption.READ);
                }
            } finally {
                Files.deleteIfExists(staged);
            }
        } catch (IOException e) {
            throw new SQLException("cannot write " + staged + ": " + e, e);
        }
    }

    /** Closing a connection keeps quiet about a write that fails, so the sync comes first. */
    private void changeAndClose(DataSource source, Consumer<DataSource> change) {
        try (Handle keepsItOpen = Jdbi.open(source)) {
            change.accept(source);
            sync(keepsItOpen);
        }
    }

    private static MVStore store(Handle handle) throws SQLException {
        SessionLocal session = (SessionLocal)
                handle.getConnection().unwrap(JdbcConnection.class).getSession();
        return session.getDatabase().getStore().getMvStore();
    }

    private String url(String suffix) {
        return SCHEME + "file:" + name + suffix + settings;
    }

    private Path file(String suffix) {
        return Path.of(FileUtils.unwrap(name + suffix + EXTENSION)).toAbsolutePath();
    }

    private static void force(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }

    private static DataSource source(String url) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(url);
        return source;
    }

    private static String withDefaults(String given, String... defaults) {
        return given
                + Stream.of(defaults)
                        .filter(setting -> !Ascii.fold(given).contains(Ascii.fold(setting.replaceFirst("=.*", "="))))
                        .map(setting -> ";" + setting)
                        .collect(Collectors.joining());
    }
}
