package dev.assay.conformance.operations;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Capacity;
import dev.assay.adapters.http.web.Guards;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Shares;
import dev.assay.adapters.http.web.Traffic;
import dev.assay.adapters.http.web.WebServer;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.domain.access.Networks;
import dev.assay.domain.access.TrustedProxies;
import dev.assay.server.serve.Sockets;
import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The web server with small limits, and routes that take as long as the test likes. */
class OverloadTest implements Traffic {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final List<Shed> shed = new CopyOnWriteArrayList<>();
    private final Semaphore entered = new Semaphore(0);
    private final CountDownLatch release = new CountDownLatch(1);
    private final List<Wire> wires = new ArrayList<>();
    private WebServer server;
    private int port;

    @Override
    public void answered(String route, int status, long nanos) {}

    @Override
    public void shed(Shed reason) {
        shed.add(reason);
    }

    @AfterEach
    void stop() throws IOException {
        release.countDown();
        for (Wire wire : wires) {
            wire.close();
        }
        server.close();
    }

    @Test
    void aFullServerRefusesAtOnceAndStillAnswersForItsHealth() throws Exception {
        start(100, 2, 2);
        List<Wire> held = List.of(hold("192.0.2.1"), hold("192.0.2.2"));

        Wire.Reply refused = Wire.get(port, "/quick");
        assertThat(refused.status()).isEqualTo(503);
        assertThat(refused.head()).contains("Retry-After: 1", "application/problem+json", "X-Request-Id: ");
        assertThat(refused.body()).contains("limits.requests");
        assertThat(Wire.get(port, "/readyz").status()).isEqualTo(200);

        release.countDown();
        for (Wire wire : held) {
            assertThat(wire.reply().status()).isEqualTo(200);
        }
        awaitServed();
    }

    @Test
    void oneRequesterCannotTakeEveryWorker() throws Exception {
        start(100, 8, 2);
        hold("192.0.2.1");
        hold("192.0.2.1");

        Wire.Reply refused =
                open().head("GET", "/quick", "X-Forwarded-For: 192.0.2.1").reply();
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.head()).contains("Retry-After: 1");
        assertThat(refused.body()).contains("limits.requests_per_requester");
        assertThat(open().head("GET", "/readyz", "X-Forwarded-For: 192.0.2.1")
                        .reply()
                        .status())
                .isEqualTo(200);
        assertThat(open().head("GET", "/quick", "X-Forwarded-For: 192.0.2.2")
                        .reply()
                        .status())
                .isEqualTo(200);
        assertThat(shed).containsExactly(Shed.REQUESTER);
    }

    @Test
    void slowHeadsAndBodiesHoldNoWorker() throws Exception {
        start(400, 2, 2);
        List<Wire> bodies = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            open().send("GET /quick HTTP/1.1\r\nHost: local");
            bodies.add(open().promise("/echo", 4).send("ab"));
        }
        Wire chunked =
                open().head("POST", "/echo", "Transfer-Encoding: chunked").send("2\r\nab\r\n");

        assertThat(Wire.get(port, "/quick").status()).isEqualTo(200);
        assertThat(shed).isEmpty();
        assertThat(bodies.get(0).send("cd").reply().body()).isEqualTo("abcd");
        assertThat(chunked.send("1\r\nc\r\n0\r\n\r\n").reply().body()).isEqualTo("abc");
    }

    @Test
    void idleConnectionsMakeRoomAndThoseBeingServedStay() throws Exception {
        start(10, 4, 4);
        Wire served = hold("192.0.2.1");
        Wire oldest = open().promise("/echo", 4);
        for (int i = 0; i < 30; i++) {
            assertThat(open().head("GET", "/quick").reply().status()).isEqualTo(200);
        }

        assertThat(shed).hasSize(22).containsOnly(Shed.CONNECTIONS);
        assertThat(oldest.ends()).isTrue();
        release.countDown();
        assertThat(served.reply().status()).isEqualTo(200);
    }

    @Test
    void aClientThatDoesNotReadLosesItsWorkerWhenOthersNeedIt() throws Exception {
        start(100, 1, 1);
        open().head("GET", "/large").readHead();

        awaitServed();
        assertThat(shed).contains(Shed.SLOW_READER);
    }

    @Test
    void aBodyOfUndeclaredLengthIsHeldToTheLimit() throws Exception {
        start(100, 2, 2);
        int past = (1 << 20) + 1;

        Wire.Reply refused = open().head("POST", "/echo", "Transfer-Encoding: chunked")
                .send(Integer.toHexString(past) + "\r\n" + "x".repeat(past) + "\r\n")
                .reply();
        assertThat(refused.status()).isEqualTo(413);
        assertThat(refused.body()).contains("1 MiB");
    }

    private void start(int connections, int workers, int share) throws IOException {
        ServerSocketChannel socket = Sockets.bind(new ListenAddress("127.0.0.1", 0));
        port = socket.socket().getLocalPort();
        Origins origins = new Origins(new TrustedProxies(Networks.parse(List.of("127.0.0.1")), null));
        List<Route> routes = List.of(
                Route.open(GET, "/quick", context -> context.result("ok")),
                Route.open(GET, "/readyz", context -> context.result("ok")),
                Route.open(GET, "/large", context -> context.result(new byte[32 << 20])),
                Route.open(POST, "/echo", context -> context.result(Bodies.bytes(context))),
                Route.open(GET, "/hold", context -> {
                    entered.release();
                    release.await();
                }));
        server = WebServer.start(
                socket,
                null,
                routes,
                new Guards(new Capacity(connections, workers), new Shares(share, origins, this), this),
                (context, status, detail) -> context.status(status).result(detail));
    }

    private Wire open() throws IOException {
        Wire wire = new Wire(port);
        wires.add(wire);
        return wire;
    }

    private Wire hold(String from) throws Exception {
        Wire wire = open().head("GET", "/hold", "X-Forwarded-For: " + from);
        assertThat(entered.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        return wire;
    }

    private void awaitServed() {
        await().atMost(PATIENCE).until(() -> Wire.get(port, "/quick").status() == 200);
    }
}
