package dev.assay.adapters.http.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's connection, from its CONNECT request to its end. */
final class Passage implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Passage.class);
    private static final Duration REQUEST_TIME_LIMIT = Duration.ofSeconds(10);
    private static final int BUFFER_BYTES = 16 * 1024;

    private final Socket client;
    private final Socket server = new Socket(java.net.Proxy.NO_PROXY);
    private final Upstream upstream;
    private volatile long lastActive = System.nanoTime();

    Passage(Socket client, Upstream upstream) {
        this.client = client;
        this.upstream = upstream;
    }

    /** Returns when either side has ended. The executor carries what the client sends. */
    void serve(Executor executor) {
        try {
            Socket tunnel = admit();
            if (tunnel != null) {
                client.setSoTimeout(0);
                tunnel.setSoTimeout(0);
                client.getOutputStream().write("HTTP/1.1 200 Connection established\r\n\r\n".getBytes(UTF_8));
                executor.execute(() -> carry(client, tunnel));
                carry(tunnel, client);
            }
        } catch (IOException | RejectedExecutionException e) {
            LOG.debug("{} left before its tunnel stood", client.getRemoteSocketAddress(), e);
        } finally {
            close();
        }
    }

    /** Answers with an error, and ends. */
    void refuse(String status, String why) {
        LOG.warn("refused {}: {}", client.getRemoteSocketAddress(), why);
        String body = why + "\n";
        String answer = "HTTP/1.1 %s\r\nContent-Type: text/plain\r\nContent-Length: %d\r\nConnection: close\r\n\r\n%s"
                .formatted(status, body.getBytes(UTF_8).length, body);
        try {
            client.getOutputStream().write(answer.getBytes(UTF_8));
        } catch (IOException e) {
            LOG.debug("the client did not wait for its refusal", e);
        }
        close();
    }

    /** How long no byte has moved either way. */
    Duration idleTime() {
        return Duration.ofNanos(System.nanoTime() - lastActive);
    }

    /** Closes the sockets beneath any TLS, which frees a thread that is stuck writing to a peer that does not read. */
    @Override
    public void close() {
        for (Socket socket : List.of(client, server)) {
            try {
                socket.close();
            } catch (IOException e) {
                LOG.debug("could not close a socket", e);
            }
        }
    }

    private @Nullable Socket admit() throws IOException {
        client.setTcpNoDelay(true);
        List<String> request;
        try {
            request = Head.firstLine(client, REQUEST_TIME_LIMIT);
        } catch (ProtocolException e) {
            refuse("400 Bad Request", String.valueOf(e.getMessage()));
            return null;
        }
        if (request.size() != 3 || !request.get(0).equals("CONNECT")) {
            refuse(
                    "405 Method Not Allowed",
                    "this is an Assay Bridge, which takes only CONNECT; name it in api.bridge");
            return null;
        }
        if (!upstream.isCalled(request.get(1))) {
            refuse(
                    "403 Forbidden",
                    "this Bridge leads only to its server, and not to " + Printable.quoted(request.get(1)));
            return null;
        }
        try {
            return upstream.tunnelOn(server);
        } catch (IOException e) {
            refuse("502 Bad Gateway", "no tunnel to " + upstream + ": " + e.getMessage());
            return null;
        }
    }

    private void carry(Socket from, Socket to) {
        byte[] buffer = new byte[BUFFER_BYTES];
        try {
            InputStream in = from.getInputStream();
            OutputStream out = to.getOutputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                lastActive = System.nanoTime();
                out.write(buffer, 0, count);
            }
        } catch (IOException e) {
            LOG.debug("the tunnel of {} ended", client.getRemoteSocketAddress(), e);
        } finally {
            close();
        }
    }
}
