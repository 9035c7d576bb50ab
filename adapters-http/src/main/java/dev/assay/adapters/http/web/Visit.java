package dev.assay.adapters.http.web;

import dev.assay.domain.failure.RefusedException;
import io.javalin.http.Context;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * One request, from its head to its answer. Its body is gathered with no thread waiting for it, and only then does it
 * get a worker, so a slow sender costs a socket and the bytes that it has sent.
 */
final class Visit {
    private static final Logger REQUESTS = LoggerFactory.getLogger(WebServer.REQUEST_LOG);
    private static final String ATTRIBUTE = Visit.class.getName();
    private static final Duration BODY_TIME = Duration.ofSeconds(30);

    /** This much of each body is not charged for, so that large bodies cannot keep ordinary ones out. */
    private static final int FREE_BYTES = 16 * 1024;

    private static final byte[] NOTHING = {};

    private final String id =
            HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    private final Capacity capacity;
    private final Connections connections;
    private final Traffic traffic;
    private final Request.Handler routes;
    private final Request request;
    private final Response response;
    private final Callback done;
    private final EndPoint socket;
    private final boolean probe;
    private final AtomicBoolean ended = new AtomicBoolean();

    private byte[] body = NOTHING;
    private int length;
    private int charged;
    private boolean uploading;
    private String route = "none";

    Visit(
            Capacity capacity,
            Connections connections,
            Traffic traffic,
            Request.Handler routes,
            Request request,
            Response response,
            Callback callback) {
        this.capacity = capacity;
        this.connections = connections;
        this.traffic = traffic;
        this.routes = routes;
        this.request = request;
        this.response = response;
        this.done = Callback.from(this::end, callback);
        this.socket = Connections.socketOf(
                request.getConnectionMetaData().getConnection().getEndPoint());
        this.probe = Capacity.isProbe(request.getHttpURI().getPath());
    }

    static Visit of(Context context) {
        return (Visit) context.req().getAttribute(ATTRIBUTE);
    }

    void begin() {
        capacity.arrive();
        response.getHeaders().put("X-Request-Id", id);
        request.setAttribute(ATTRIBUTE, this);
        long declared = request.getLength();
        if (capacity.stopping() && !probe) {
            hangUp(Traffic.Shed.STOPPING, 503, "the server is shutting down");
        } else if (declared > Bodies.MAX_BYTES
                || (declared <= 0 && !request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING))) {
            // A route refuses a larger body unread, unless it is one that takes uploads and knows its caller.
            work(request);
        } else {
            gather(false);
        }
    }

    void reached(String route) {
        this.route = route;
    }

    void breakOff() {
        socket.close();
    }

    /** Refuses unless this can be the one request with a body past the usual limit. */
    void claimUpload() {
        if (!uploading && !capacity.takeUpload()) {
            traffic.shed(Traffic.Shed.BODY_MEMORY);
            throw new RefusedException(
                    RefusedException.Reason.UNAVAILABLE, "another body of more than 1 MiB is being handled");
        }
        uploading = true;
    }

    private void gather(boolean resumed) {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
            if (Content.Chunk.isFailure(chunk)) {
                giveUp(chunk.getFailure() instanceof TimeoutException);
                return;
            }
            boolean last = chunk.isLast();
            boolean kept = keep(chunk.getByteBuffer());
            chunk.release();
            if (!kept) {
                hangUp(Traffic.Shed.BODY_MEMORY, 503, "the server has no room for another large body now");
                return;
            }
            if (last || length > Bodies.MAX_BYTES) {
                Request gathered = new GatheredRequest(request, ByteBuffer.wrap(body, 0, length), last);
                if (resumed) {
                    // Jetty runs a request's read callbacks one at a time, so a route must not block inside one.
                    request.getContext().execute(() -> work(gathered));
                } else {
                    work(gathered);
                }
                return;
            }
        }
        if (System.nanoTime() - request.getHeadersNanoTime() > BODY_TIME.toNanos()) {
            giveUp(true);
        } else {
            request.demand(() -> gather(true));
        }
    }

    private boolean keep(ByteBuffer bytes) {
        int total = length + bytes.remaining();
        int owed = total - FREE_BYTES - charged;
        if (owed > 0) {
            if (!capacity.takeMemory(owed)) {
                return false;
            }
            charged += owed;
        }
        if (total > body.length) {
            body = Arrays.copyOf(body, Math.max(total, Math.min(2 * body.length, Bodies.MAX_BYTES)));
        }
        bytes.get(body, length, total - length);
        length = total;
        return true;
    }

    private void work(Request ready) {
        if (!capacity.takeWorker(probe)) {
            connections.closeStalled();
            traffic.shed(Traffic.Shed.BUSY);
            Refusals.send(response, 503, "the server is working on all that limits.requests allows", done);
            return;
        }
        connections.serving(socket);
        MDC.put(WebServer.REQUEST_ID, id);
        try {
            if (!routes.handle(ready, response, done)) {
                Refusals.send(response, 404, "there is no such route", done);
            }
        } catch (Exception | Error e) {
            done.failed(e);
        } finally {
            MDC.remove(WebServer.REQUEST_ID);
            capacity.returnWorker();
        }
    }

    private void giveUp(boolean late) {
        if (late) {
            hangUp(Traffic.Shed.SLOW_BODY, 408, "the request body took longer than the limit of 30 seconds");
        } else {
            Refusals.send(response, 400, "the request body did not arrive whole", done);
        }
    }

    private void hangUp(Traffic.Shed reason, int status, String detail) {
        traffic.shed(reason);
        response.getHeaders().put("Connection", "close");
        Refusals.send(response, status, detail, done);
    }

    private void end() {
        if (ended.getAndSet(true)) {
            return;
        }
        connections.answered(socket);
        capacity.returnMemory(charged);
        if (uploading) {
            capacity.returnUpload();
        }
        capacity.leave();
        long nanos = System.nanoTime() - request.getHeadersNanoTime();
        traffic.answered(route, response.getStatus(), nanos);
        if (REQUESTS.isInfoEnabled()) {
            log(nanos);
        }
    }

    /** The route stands for the path, which may hold a secret. */
    private void log(long nanos) {
        try (MDC.MDCCloseable unused = MDC.putCloseable(WebServer.REQUEST_ID, id)) {
            REQUESTS.info(
                    "{} {} in {} ms from {}",
                    route,
                    response.getStatus(),
                    TimeUnit.NANOSECONDS.toMillis(nanos),
                    Request.getRemoteAddr(request));
        }
    }
}
