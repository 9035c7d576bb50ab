package dev.assay.adapters.http.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.jspecify.annotations.Nullable;

/** Serves the route table on a socket that is already bound. */
public final class WebServer implements AutoCloseable {
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);

    /** Room for a token of the largest size, so that one past it is refused by name. */
    private static final int HEADER_BYTES = 32 * 1024;

    private final Javalin javalin;

    private WebServer(Javalin javalin) {
        this.javalin = javalin;
    }

    /** Starts serving; with no TLS, in plain HTTP. */
    public static WebServer start(ServerSocketChannel socket, @Nullable Tls tls, List<Route> routes) {
        return new WebServer(Javalin.start(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.addConnector((server, http) -> connector(server, http, socket, tls));
            config.routes.before(context ->
                    context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store"));
            config.routes.before(Tunnels::refuseDeleted);
            if (tls != null) {
                config.routes.before(PlainRequests::refuseUnlessSigned);
            }
            for (Route route : routes) {
                config.routes.addHttpHandler(route.method(), route.path(), route.handler());
            }
            config.routes.exception(HttpResponseException.class, Problems::answer);
            config.routes.exception(Exception.class, Problems::answer);
        }));
    }

    private static ServerConnector connector(
            Server server, HttpConfiguration http, ServerSocketChannel socket, @Nullable Tls tls) {
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        ServerConnector connector;
        if (tls == null) {
            connector = new ServerConnector(server, new HttpConnectionFactory(http));
        } else {
            // The Host header may be a proxy's or a tunnel's: it is the client that checks the certificate's names.
            http.addCustomizer(new SecureRequestCustomizer(false));
            HttpConnectionFactory plain = new HttpConnectionFactory(http);
            connector = new ServerConnector(
                    server,
                    new DetectorConnectionFactory(new SslConnectionFactory(tls.factory(), plain.getProtocol())),
                    plain);
        }
        connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
        try {
            connector.open(socket);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
