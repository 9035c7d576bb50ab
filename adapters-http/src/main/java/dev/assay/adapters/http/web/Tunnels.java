package dev.assay.adapters.http.web;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.bridge.BridgeRef;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import io.javalin.http.Context;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.ssl.SslConnection;
import org.eclipse.jetty.server.ConnectionMetaData;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.HttpStream;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.jspecify.annotations.Nullable;

/**
 * The server's end of a Bridge's tunnels. A Bridge authenticates inside its own TLS connection and upgrades it (RFC
 * 9110, section 7.8); the client's TLS then runs inside that one. The Bridge is a fact of the connection, which nothing
 * that the client sends can set or change.
 */
public final class Tunnels {
    /** Where a Bridge asks for a tunnel. */
    public static final String PATH = "/bridge/tunnel";

    /** Where a Bridge reports that it is alive. */
    public static final String HEARTBEAT_PATH = "/bridge/heartbeat";

    /** The value of the {@code Upgrade} header. */
    public static final String PROTOCOL = "assay-bridge/1";

    private static final String VOUCHER = Voucher.class.getName();

    private record Voucher(BridgeRef bridge, BooleanSupplier stillRegistered) {}

    private Tunnels() {}

    /** The Bridge through which the request came, if it came through one. Its peer address is then the Bridge's. */
    public static @Nullable BridgeRef bridgeOf(Context context) {
        Voucher voucher = voucher(context);
        return voucher == null ? null : voucher.bridge();
    }

    /** Refuses unless this server can end a tunnel that starts with this request. */
    public static void requirePossible(Context context) {
        if (tls(context) == null) {
            throw RefusedException.conflict(
                    "a Bridge needs a server that provides its own TLS; this one runs with --plain-http");
        }
        if (voucher(context) != null) {
            throw RefusedException.conflict("a Bridge cannot connect through another Bridge");
        }
    }

    /**
     * Turns the request's connection into a tunnel once the answer is sent.
     *
     * @param stillRegistered is asked again for each request in the tunnel
     */
    public static void open(Context context, BridgeRef bridge, BooleanSupplier stillRegistered) {
        requirePossible(context);
        if (!PROTOCOL.equalsIgnoreCase(context.header("Upgrade"))) {
            throw new InvalidInputException("send the header 'Upgrade: " + PROTOCOL + "'");
        }
        Request request = jetty(context);
        ConnectionMetaData outer = request.getConnectionMetaData();
        SslConnection inner = (SslConnection) requireNonNull(tls(context))
                .newConnection(outer.getConnector(), outer.getConnection().getEndPoint());
        ((ConnectionMetaData) inner.getSslEndPoint().getConnection())
                .setAttribute(VOUCHER, new Voucher(bridge, stillRegistered));
        request.setAttribute(HttpStream.UPGRADE_CONNECTION_ATTRIBUTE, inner);
        context.status(101).header("Connection", "Upgrade").header("Upgrade", PROTOCOL);
    }

    /** Ends a tunnel whose Bridge has been deleted since it was opened. */
    static void refuseDeleted(Context context) {
        Voucher voucher = voucher(context);
        if (voucher != null && !voucher.stillRegistered().getAsBoolean()) {
            context.header("Connection", "close");
            throw new RefusedException(
                    RefusedException.Reason.FORBIDDEN,
                    "the Bridge " + voucher.bridge().name() + " has been deleted");
        }
    }

    private static @Nullable SslConnectionFactory tls(Context context) {
        // The port also takes plain HTTP, so its TLS sits inside the factory that tells the two apart.
        DetectorConnectionFactory detector = jetty(context)
                .getConnectionMetaData()
                .getConnector()
                .getConnectionFactory(DetectorConnectionFactory.class);
        return detector == null ? null : detector.getBean(SslConnectionFactory.class);
    }

    private static @Nullable Voucher voucher(Context context) {
        return (Voucher) jetty(context).getConnectionMetaData().getAttribute(VOUCHER);
    }

    private static Request jetty(Context context) {
        return ServletContextRequest.getServletContextRequest(context.req());
    }
}
