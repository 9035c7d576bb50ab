package dev.assay.conformance.operations;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.adapters.http.metrics.TrafficMeters;
import dev.assay.adapters.http.web.Capacity;
import dev.assay.adapters.http.web.Guards;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Shares;
import dev.assay.adapters.http.web.Traffic;
import dev.assay.adapters.http.web.WebServer;
import dev.assay.conformance.support.Api;
import dev.assay.domain.access.TrustedProxies;
import dev.assay.domain.failure.RefusedException;
import io.javalin.http.Context;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the web server does for every route. */
class HttpTest {
    private static WebServer server;
    private static Api api;

    @BeforeAll
    static void start() throws IOException {
        ServerSocketChannel socket =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        Traffic traffic = new TrafficMeters(new SimpleMeterRegistry());
        List<Route> routes = List.of(
                Route.open(GET, "/unready", context -> context.status(503).result("down")),
                Route.open(POST, "/action", context -> context.status(204)),
                Route.open(GET, "/download/{bytes}", HttpTest::failMidway));
        server = WebServer.start(
                socket,
                null,
                routes,
                new Guards(new Capacity(16, 8), new Shares(8, new Origins(TrustedProxies.NONE), traffic), traffic),
                (context, status, detail) -> context.status(status).result(detail));
        api = new Api(
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(),
                URI.create("http://127.0.0.1:" + socket.socket().getLocalPort()),
                null);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void headIsAnsweredAsGetIs() {
        Api.Answer answer = api.send("HEAD", "/unready", "");

        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.response().headers().firstValue("Content-Length")).hasValue("4");
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        Api.Answer answer = api.get("/action");

        assertThat(answer.expect(405).path("detail").asText()).isEqualTo("this route takes POST, not GET");
        assertThat(answer.response().headers().firstValue("Allow")).hasValue("POST");
    }

    @Test
    void aFailureTakesThePlaceOfWhatHasNotLeft() {
        Api.Answer answer = api.get("/download/10");

        assertThat(answer.expect(503).path("detail").asText()).isEqualTo("the store is gone");
        assertThat(answer.response().headers().firstValue("Content-Disposition"))
                .isEmpty();
    }

    @Test
    void aDownloadThatFailsMidwayDoesNotLookWhole() {
        assertThatThrownBy(() -> api.get("/download/200000")).isInstanceOf(UncheckedIOException.class);
    }

    private static void failMidway(Context context) throws IOException {
        context.header("Content-Disposition", "attachment")
                .outputStream()
                .write("x".repeat(Integer.parseInt(context.pathParam("bytes"))).getBytes(UTF_8));
        throw new RefusedException(RefusedException.Reason.UNAVAILABLE, "the store is gone");
    }
}
