package dev.assay.conformance.support;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.tukaani.xz.XZInputStream;

/**
 * A real PostgreSQL server on loopback, from zonky's binaries. It refuses to run as root, so root runs it as
 * {@code nobody}; zonky's own launcher would need a user namespace for that, which most containers forbid.
 */
public final class Postgres {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private static Postgres shared;

    private final Path home;
    private final int port;
    private final String password = UUID.randomUUID().toString();
    private final AtomicInteger databases = new AtomicInteger();

    private Postgres() throws IOException {
        home = Files.createTempDirectory("assay-postgres");
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
        String system = System.getProperty("os.name").startsWith("Mac") ? "Darwin" : "Linux";
        String machine =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        try (InputStream tar = new XZInputStream(DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine))) {
            Files.copy(tar, home.resolve("binaries.tar"));
        }
        Programs.tool(home, "tar", "-xf", "binaries.tar").succeeded();
        Files.writeString(home.resolve("password"), password);
        if (ROOT) {
            Programs.tool(home, "chown", "-R", "nobody", ".").succeeded();
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        run("initdb", "-U", "assay", "-A", "md5", "--pwfile=password", "-E", "UTF8", "--locale=C", "--no-sync")
                .succeeded();
        // Assay must not depend on the last two being left at their defaults.
        Files.writeString(home.resolve("data/postgresql.auto.conf"), """
                listen_addresses = '127.0.0.1'
                port = %d
                unix_socket_directories = ''
                max_connections = 300
                fsync = off
                synchronous_commit = off
                default_transaction_isolation = 'serializable'
                """.replace("%d", "" + port));
        start();
    }

    /** The one server, which lasts as long as the JVM. */
    public static synchronized Postgres shared() {
        try {
            if (shared == null) {
                shared = new Postgres();
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Creates an empty database, and returns its JDBC URL. */
    public String newDatabase() {
        String name = "assay" + databases.incrementAndGet();
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
        return url(name);
    }

    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=assay&password=" + password;
    }

    public void start() {
        run("pg_ctl", "start", "-w", "-l", "server.log").succeeded();
    }

    /** Stops at once, with no checkpoint: what was not yet written is lost, and the next start has to recover. */
    public void crash() {
        run("pg_ctl", "stop", "-w", "-m", "immediate").succeeded();
    }

    private Run run(String program, Object... args) {
        List<String> user = ROOT ? Programs.toolCommand("runuser", "-u", "nobody", "--") : List.of();
        return Programs.run(
                home,
                Map.of(),
                Programs.words(user, home.resolve("bin/" + program), "-D", "data", Programs.words(args)));
    }

    private void remove() {
        if (Files.exists(home.resolve("data/postmaster.pid"))) {
            crash();
        }
        Programs.tool(home.getParent(), "rm", "-r", home).succeeded();
    }
}
