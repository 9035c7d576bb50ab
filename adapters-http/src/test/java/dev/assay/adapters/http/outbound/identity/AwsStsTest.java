package dev.assay.adapters.http.outbound.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.assay.domain.courier.AwsTrust;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AwsStsTest {
    private static final AwsTrust TRUST =
            new AwsTrust("arn:aws:iam::123456789012:role/Courier", "web", "sts.amazonaws.com", null, null, null, null);
    private static final Secret TOKEN = new Secret("a.b.c");

    private final AtomicInteger calls = new AtomicInteger();
    private HttpServer server;

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aKeptConnectionThatIsDroppedCostsNoAuthentication() throws IOException {
        AwsSts sts = dropping(call -> call == 2);

        assertThat(sts.vouchFor(TOKEN, TRUST).subject()).isEqualTo("web");
        assertThat(sts.vouchFor(TOKEN, TRUST).subject()).isEqualTo("web");
        assertThat(calls).hasValue(3);
    }

    @Test
    void aServiceThatDropsEveryCallIsGivenUp() throws IOException {
        AwsSts sts = dropping(call -> true);

        assertThatThrownBy(() -> sts.vouchFor(TOKEN, TRUST))
                .isInstanceOf(BadProofException.class)
                .hasMessageStartingWith("STS cannot be reached");
        assertThat(calls).hasValue(3);
    }

    private AwsSts dropping(IntPredicate dropped) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.getRequestBody().readAllBytes();
                if (!dropped.test(calls.incrementAndGet())) {
                    byte[] xml = "<SubjectFromWebIdentityToken>web</SubjectFromWebIdentityToken>".getBytes(UTF_8);
                    exchange.sendResponseHeaders(200, xml.length);
                    exchange.getResponseBody().write(xml);
                }
            }
        });
        server.start();
        return new AwsSts(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/"));
    }
}
