package dev.assay.adapters.http.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;

class UpstreamHeartbeatTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Test
    void aHeartbeatOutlastsAServerThatClosesTheIdleConnectionAsItArrives() throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 2, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Upstream upstream = new Upstream(
                    URI.create("http://127.0.0.1:" + listener.getLocalPort()),
                    new Secret("token"),
                    SSLContext.getDefault());
            FutureTask<Void> server = new FutureTask<>(() -> {
                try (Socket kept = listener.accept()) {
                    answer(kept, "first.example.com");
                    Head.firstLine(kept, PATIENCE);
                }
                try (Socket fresh = listener.accept()) {
                    answer(fresh, "second.example.com");
                }
                return null;
            });
            new Thread(server).start();

            upstream.heartbeat();
            upstream.heartbeat();

            assertThat(server).succeedsWithin(PATIENCE);
            assertThat(upstream.isCalled("second.example.com:443")).isTrue();
        }
    }

    private static void answer(Socket socket, String publicHost) throws IOException {
        Head.firstLine(socket, PATIENCE);
        String body = "{\"public_url\": \"https://" + publicHost + "\"}";
        socket.getOutputStream()
                .write(("HTTP/1.1 200 OK\r\nContent-Length: " + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
    }
}
