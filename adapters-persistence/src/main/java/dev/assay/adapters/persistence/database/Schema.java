package dev.assay.adapters.persistence.database;

import dev.assay.domain.failure.RefusedException;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a database to this release's schema. What it cannot bring there, it refuses before changing anything. */
public final class Schema {
    /** The one table that belongs to the migrations and not to the data. */
    public static final String HISTORY_TABLE = "flyway_schema_history";

    static final String COMMON_MIGRATIONS = "classpath:dev/assay/migrations";

    private static final Logger LOG = LoggerFactory.getLogger(Schema.class);

    private final Dialect dialect;

    /** The version that the data has, 0 when there is none, and whether a migration is waiting. */
    private record State(int version, boolean behind) {
        static final State NONE = new State(0, true);
    }

    private interface Step {
        void run() throws SQLException;
    }

    Schema(Dialect dialect) {
        this.dialect = dialect;
    }

    /**
     * Fills a database that no server has used, all or nothing, and then migrates it.
     *
     * @param version the schema that the rows were written under
     */
    public static void fill(String jdbcUrl, int version, Consumer<Handle> rows) {
        Schema schema = new Schema(Dialect.of(jdbcUrl));
        schema.explaining(() -> schema.fill(version, rows));
        schema.migrate();
    }

    /** The version of the schema that the handle sees. */
    public static int versionOf(Handle handle) {
        return handle.select("SELECT \"version\" FROM \"" + HISTORY_TABLE + "\" WHERE \"version\" IS NOT NULL")
                .map((row, context) -> major(MigrationVersion.fromVersion(row.getString(1))))
                .reduce(0, Math::max);
    }

    void migrate() {
        explaining(() -> {
            State state = dialect.inspect(this::state).orElse(State.NONE);
            if (state.behind() && state.version() > 0) {
                LOG.info("Upgrading {} from schema {}", dialect, state.version());
            }
            // On PostgreSQL this costs little, and finishes what a killed node left undone after its last migration.
            if (state.behind() || dialect.shared()) {
                dialect.alter(source -> flyway(source, MigrationVersion.LATEST).migrate());
            }
        });
    }

    private void fill(int version, Consumer<Handle> rows) throws SQLException {
        var unused = dialect.inspect(this::requireUnused);
        dialect.build(source -> {
            Flyway flyway = flyway(source, MigrationVersion.fromVersion(Integer.toString(version)));
            int latest = newest(flyway(source, MigrationVersion.LATEST).info().all(), false);
            if (version > latest) {
                throw tooNew("the backup", version, latest);
            }
            if (requireUnused(source).version() > version) {
                throw RefusedException.conflict(
                        dialect + " has a newer schema than the backup; restore into a new one");
            }
            flyway.migrate();
            Database.jdbi(Jdbi.create(source)).useTransaction(handle -> {
                dialect.takeTurn(handle);
                requireNoCa(handle);
                rows.accept(handle);
            });
        });
    }

    private State requireUnused(DataSource source) {
        State state = state(source);
        if (state.version() > 0) {
            Jdbi.create(source).useHandle(this::requireNoCa);
        }
        return state;
    }

    private void requireNoCa(Handle handle) {
        if (handle.select("SELECT COUNT(*) FROM authority").mapTo(int.class).one() > 0) {
            throw RefusedException.conflict(dialect + " holds a CA already; a restore needs an empty database");
        }
    }

    private State state(DataSource source) {
        MigrationInfo[] all = flyway(source, MigrationVersion.LATEST).info().all();
        int version = newest(all, true);
        if (Stream.of(all).anyMatch(one -> one.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw tooNew(dialect.toString(), version, newest(all, false));
        }
        if (Stream.of(all).noneMatch(one -> one.getState().isApplied()) && hasOtherTables(source)) {
            throw RefusedException.conflict(
                    dialect + " holds tables that are not Assay's; give it a database or a schema of its own");
        }
        // Anything odd counts as behind, so that migrating names it.
        return new State(
                version,
                Stream.of(all).anyMatch(one -> one.getState() != MigrationState.SUCCESS || !one.isChecksumMatching()));
    }

    private static boolean hasOtherTables(DataSource source) {
        return Jdbi.create(source)
                .withHandle(handle -> handle.select(
                                        "SELECT COUNT(*) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA AND table_name <> ?",
                                        HISTORY_TABLE)
                                .mapTo(int.class)
                                .one()
                        > 0);
    }

    private Flyway flyway(DataSource source, MigrationVersion target) {
        return Flyway.configure()
                .dataSource(source)
                .locations(dialect.migrationLocations().toArray(String[]::new))
                .ignoreMigrationPatterns(new String[0])
                .target(target)
                .load();
    }

    private void explaining(Step step) {
        try {
            step.run();
        } catch (SQLException | FlywayException | JdbiException e) {
            throw Failures.unusable(dialect, e);
        }
    }

    /** The newest version that the data has, or else the newest that this release knows. */
    private static int newest(MigrationInfo[] all, boolean applied) {
        return Stream.of(all)
                .filter(one -> one.getVersion() != null)
                .filter(one ->
                        applied ? one.getState().isApplied() : one.getState().isResolved())
                .mapToInt(one -> major(one.getVersion()))
                .max()
                .orElse(0);
    }

    private static int major(MigrationVersion version) {
        return version.getMajor().intValueExact();
    }

    private static RefusedException tooNew(String what, int version, int latest) {
        return RefusedException.conflict(
                "%s has schema %d, from a newer release of Assay; this release knows schemas up to %d. Nothing was changed: use the newer release"
                        .formatted(what, version, latest));
    }
}
