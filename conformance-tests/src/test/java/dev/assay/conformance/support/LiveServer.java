package dev.assay.conformance.support;

import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.domain.text.Secret;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.serve.RunningServer;
import dev.assay.server.serve.ServeOptions;
import dev.assay.server.wiring.ServerGraph;
import java.net.URI;
import java.nio.file.Path;
import java.util.UUID;

/** The real server inside the test's JVM, with TLS on a free loopback port and its own data directory. */
public final class LiveServer implements AutoCloseable {
    private static LiveServer shared;

    private final DataDirectory data;
    private final RunningServer running;
    private final Api admin;

    private LiveServer(Path directory, String database, boolean plainHttp) {
        this.data = new DataDirectory(directory);
        this.running = RunningServer.start(
                new ServeOptions(data, null, new ListenAddress("127.0.0.1", 0), new Secret(database), plainHttp));
        this.admin = Api.of(data);
    }

    /** Starts on the directory, which may already hold an assay.yaml, a block list or an earlier server's data. */
    public static LiveServer start(Path directory) {
        return start(directory, Engine.DEFAULT.url(directory));
    }

    /** Starts on a database of the test's choice, which other servers may share. */
    public static LiveServer start(Path directory, String jdbcUrl) {
        return new LiveServer(directory, jdbcUrl, false);
    }

    public static LiveServer startPlain(Path directory) {
        return new LiveServer(directory, Engine.DEFAULT.url(directory), true);
    }

    /** One server for all tests that keep to their own couriers, names and policy scopes. Do not close it. */
    public static synchronized LiveServer shared() {
        if (shared == null) {
            shared = start(Programs.CHECKOUT.resolve("conformance-tests/target/servers/" + UUID.randomUUID()));
        }
        return shared;
    }

    public DataDirectory data() {
        return data;
    }

    public URI url() {
        return running.addresses().localUrl();
    }

    public ServerGraph graph() {
        return running.graph();
    }

    public Api admin() {
        return admin;
    }

    /** Runs an {@code assay} command against this server. */
    public Run assay(Object... args) {
        return Programs.assay(Programs.words(args), "--data", data.path());
    }

    @Override
    public void close() {
        running.close();
    }
}
