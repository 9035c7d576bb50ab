package dev.assay.adapters.http.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the route table on a socket that is already bound. */
public final class WebServer implements AutoCloseable {
    /** The logger that gets a line for every request, once it is set to INFO. */
    public static final String REQUEST_LOG = "requests";

    /** The key under which log events carry their request's id. */
    static final String REQUEST_ID = "request_id";

    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
    private static final Duration DRAIN_TIME = Duration.ofSeconds(20);

    /** Threads beyond the workers, which accept, read heads and refuse. */
    private static final int SPARE_THREADS = 64;

    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);

    /** Room for a token of the largest size, so that one past it is refused by name. */
    private static final int HEADER_BYTES = 32 * 1024;

    private final Javalin javalin;
    private final Capacity capacity;

    private WebServer(Javalin javalin, Capacity capacity) {
        this.capacity = capacity;
        this.javalin = javalin;
    }

    /**
     * Starts serving; with no TLS, in plain HTTP.
     *
     * @param page is shown to a browser that asks for what no route serves
     */
    public static WebServer start(
            ServerSocketChannel socket, @Nullable Tls tls, List<Route> routes, Guards guards, FailurePage page) {
        Capacity capacity = guards.capacity();
        Connections connections = new Connections(capacity.connections(), guards.traffic());
        Javalin javalin = Javalin.start(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.maxRequestSize = Bodies.MAX_BYTES;
            config.jetty.threadPool = threads(capacity);
            config.jetty.modifyServer(server -> {
                server.setHandler(new Front(capacity, connections, guards.traffic()));
                server.setErrorHandler(Refusals::sendJettyError);
            });
            config.jetty.addConnector((server, http) -> connector(server, http, socket, tls, connections));
            config.routes.before(context ->
                    context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store"));
            config.routes.before(Tunnels::refuseDeleted);
            if (tls != null) {
                config.routes.before(PlainRequests::refuseUnlessSigned);
            }
            for (Route route : withHeads(routes)) {
                config.routes.addHttpHandler(route.method(), route.path(), handler(route, guards.shares()));
            }
            Unrouted unrouted = new Unrouted(page);
            config.routes.exception(EndpointNotFound.class, unrouted::noSuchPath);
            config.routes.exception(MethodNotAllowedResponse.class, unrouted::wrongMethod);
            config.routes.exception(HttpResponseException.class, Problems::answer);
            config.routes.exception(Exception.class, Problems::answer);
        });
        return new WebServer(javalin, capacity);
    }

    /** Left to itself, Javalin answers HEAD with 200 wherever a GET route matches, even that of a failing health check. */
    private static List<Route> withHeads(List<Route> routes) {
        Set<String> own = routes.stream()
                .filter(route -> route.method().equals(HandlerType.HEAD))
                .map(Route::path)
                .collect(Collectors.toSet());
        Stream<Route> heads = routes.stream()
                .filter(route -> route.method().equals(HandlerType.GET) && !own.contains(route.path()))
                .map(route -> new Route(HandlerType.HEAD, route.path(), route.audience(), route.handler()));
        return Stream.concat(routes.stream(), heads).toList();
    }

    private static Handler handler(Route route, Shares shares) {
        String name = route.method().name() + " " + route.path();
        Handler handler = route.audience().open() ? shares.byAddress(route) : route.handler();
        return context -> {
            Visit.of(context).reached(name);
            handler.handle(context);
        };
    }

    private static QueuedThreadPool threads(Capacity capacity) {
        QueuedThreadPool threads = new QueuedThreadPool(capacity.workers() + Capacity.RESERVE + SPARE_THREADS);
        threads.setName("http");
        return threads;
    }

    private static ServerConnector connector(
            Server server,
            HttpConfiguration http,
            ServerSocketChannel socket,
            @Nullable Tls tls,
            Connections connections) {
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        ConnectionFactory[] protocols;
        if (tls == null) {
            protocols = new ConnectionFactory[] {new HttpConnectionFactory(http)};
        } else {
            // The Host header may be a proxy's or a tunnel's: it is the client that checks the certificate's names.
            http.addCustomizer(new SecureRequestCustomizer(false));
            HttpConnectionFactory plain = new HttpConnectionFactory(http);
            protocols = new ConnectionFactory[] {
                new DetectorConnectionFactory(new SslConnectionFactory(tls.factory(), plain.getProtocol())), plain
            };
        }
        ServerConnector connector = new ServerConnector(server, protocols) {
            @Override
            protected void onEndPointOpened(EndPoint opened) {
                super.onEndPointOpened(opened);
                connections.opened(opened);
            }

            @Override
            protected void onEndPointClosed(EndPoint closed) {
                connections.closed(closed);
                super.onEndPointClosed(closed);
            }
        };
        connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
        try {
            connector.open(socket);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }

    /** Refuses new requests, answers those in flight, then stops. */
    @Override
    public void close() {
        if (!capacity.drain(DRAIN_TIME)) {
            LOG.warn("stopping with {} requests unanswered", capacity.inFlight());
        }
        javalin.stop();
    }
}
