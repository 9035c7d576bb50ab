package dev.assay.server.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Tls;
import dev.assay.adapters.http.web.WebServer;
import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.adapters.yaml.names.BlockListFile;
import dev.assay.adapters.yaml.names.WatchedFile;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.data.DurableFiles;
import dev.assay.server.data.MasterKeySource;
import dev.assay.server.logging.Logs;
import dev.assay.server.wiring.Addresses;
import dev.assay.server.wiring.Chore;
import dev.assay.server.wiring.DaggerServerGraph;
import dev.assay.server.wiring.ServerGraph;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server that is serving. The settings are read and the port is bound before anything is created. */
public final class RunningServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunningServer.class);

    private final Deque<AutoCloseable> opened;
    private final Addresses addresses;
    private final ServerGraph graph;

    private RunningServer(Deque<AutoCloseable> opened, Addresses addresses, ServerGraph graph) {
        this.opened = opened;
        this.addresses = addresses;
        this.graph = graph;
    }

    public static RunningServer start(ServeOptions options) {
        Deque<AutoCloseable> opened = new ArrayDeque<>();
        try {
            return start(options, opened);
        } catch (RuntimeException e) {
            closeAll(opened);
            throw e;
        }
    }

    public Addresses addresses() {
        return addresses;
    }

    public ServerGraph graph() {
        return graph;
    }

    @Override
    public void close() {
        closeAll(opened);
    }

    private static RunningServer start(ServeOptions options, Deque<AutoCloseable> opened) {
        DataDirectory data = options.data();
        Path configFile = Objects.requireNonNullElse(options.config(), data.config());
        boolean existed = Files.exists(data.path());
        if (existed) {
            opened.push(data.claim());
        }
        // The starter file sets nothing but names, so until it is written the defaults stand for it.
        ServerConfig config = options.config() != null || Files.exists(configFile)
                ? ServerConfigFile.load(configFile)
                : ServerConfig.DEFAULTS;
        ListenAddress listen = Objects.requireNonNullElse(options.listen(), config.listen());
        ServerSocketChannel socket = Sockets.bind(listen);
        opened.push(socket);
        if (!existed) {
            opened.push(data.claim());
        }
        if (options.config() == null) {
            data.provide(configFile);
            config = ServerConfigFile.load(configFile);
        }
        Logs.configure(config.operations());
        data.provide(data.blockList());
        WatchedFile<IdentifierAuthority> names =
                BlockListFile.watch(data.blockList(), config.authority(BlockList.EMPTY));
        opened.push(names);
        Database database = Database.open(databaseUrl(options, config));
        opened.push(database);

        ListenAddress bound = new ListenAddress(listen.host(), socket.socket().getLocalPort());
        Addresses addresses = Addresses.of(bound, config.publicUrl(), !options.plainHttp());
        ServerGraph graph = DaggerServerGraph.factory().create(config, addresses, data, database, names);
        // This comes first: nothing may be sealed until the master key is known to be the right one.
        found(graph, data, database);
        graph.resources().forEach(opened::push);

        opened.push(graph.checkpoints()::sign);
        opened.push(graph.pendingOrders());
        Chores chores = new Chores();
        opened.push(chores);
        Tls tls = options.plainHttp() ? null : tls(graph, addresses, chores);
        List<Route> routes =
                graph.routes().stream().flatMap(part -> part.routes().stream()).toList();
        opened.push(WebServer.start(socket, tls, routes, graph.guards(), graph.portal()));
        graph.chores().forEach(chores::schedule);
        DurableFiles.write(data.address(), addresses.localUrl() + "\n", DurableFiles.PUBLIC);
        opened.push(() -> Files.deleteIfExists(data.address()));
        return new RunningServer(opened, addresses, graph);
    }

    private static String databaseUrl(ServeOptions options, ServerConfig config) {
        Secret given = options.database();
        String url = given != null ? given.reveal() : config.database();
        return url != null ? url : Database.h2Url(options.data().path());
    }

    /** Each step does nothing when it was done before, so a first start that was cut short is finished by the next. */
    private static void found(ServerGraph graph, DataDirectory data, Database database) {
        data.requireRootAmong(
                graph.authorityStore().keys().stream().map(IssuerKey::root).toList(), database.toString());
        ManageAuthorities authorities = graph.manageAuthorities();
        try {
            authorities.found();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    new MasterKeySource(data) + " is not the master key of " + database + ": " + e.getMessage()
                            + ". Every node needs the key of the one that made the CA",
                    e);
        }
        data.provideRoot(Pem.certificates(List.of(graph.authorities().current().foundingRoot())));
        graph.callers().enrolAdministrator(data.nodeId(), data.adminToken(graph.random()));
        String starter = "starter-policy.yaml";
        graph.managePolicies()
                .seed(new PolicyFiles()
                        .read(starter, DataDirectory.starter(starter).getBytes(UTF_8)));
    }

    private static Tls tls(ServerGraph graph, Addresses addresses, Chores chores) {
        Tls tls = new Tls();
        TlsRenewal renewal = new TlsRenewal(graph.serverIdentity(), addresses.hosts(), tls);
        renewal.renewIfDue();
        chores.schedule(new Chore("renew the server's certificate", Duration.ofSeconds(2), renewal::renewIfDue));
        return tls;
    }

    private static void closeAll(Deque<AutoCloseable> opened) {
        synchronized (opened) {
            while (!opened.isEmpty()) {
                try {
                    opened.pop().close();
                } catch (Exception e) {
                    LOG.warn("could not stop cleanly", e);
                }
            }
        }
    }
}
