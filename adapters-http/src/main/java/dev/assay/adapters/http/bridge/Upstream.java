package dev.assay.adapters.http.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.outbound.BoundedClient;
import dev.assay.adapters.http.web.Tunnels;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** The one server that a Bridge talks to. Its token is sent only inside TLS, to a server that has proved its name. */
public final class Upstream {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final int HTTPS_PORT = 443;

    private final URI url;
    private final Secret token;
    private final SSLContext tls;
    private final BoundedClient http;

    /** What the server's clients call it, which may differ from what the Bridge does. */
    private volatile URI publicUrl;

    public Upstream(URI url, Secret token, SSLContext tls) {
        this.url = url;
        this.token = token;
        this.tls = tls;
        this.publicUrl = url;
        this.http = new BoundedClient(
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .sslContext(tls)
                        .build(),
                TIME_LIMIT);
    }

    /** Whether a client that asks for this {@code HOST:PORT} means the server. It never decides where a tunnel goes. */
    boolean isCalled(String authority) {
        return Stream.of(url, publicUrl).map(Upstream::authority).anyMatch(authority::equalsIgnoreCase);
    }

    /**
     * Tells the server that the Bridge is alive.
     *
     * @throws IOException for a failure that may pass
     * @throws RefusedException when the server will not have this Bridge
     */
    void heartbeat() throws IOException, InterruptedException {
        BoundedClient.Reply answer = http.send(HttpRequest.newBuilder(url.resolve(Tunnels.HEARTBEAT_PATH))
                .header("Authorization", "Bearer " + token.reveal())
                .POST(HttpRequest.BodyPublishers.noBody())
                .build());
        switch (answer.status()) {
            case 200 ->
                publicUrl = URI.create(
                        Json.MAPPER.readTree(answer.body()).path("public_url").asText());
            case 401 ->
                throw new RefusedException(
                        RefusedException.Reason.UNAUTHENTICATED,
                        url
                                + " does not know this Bridge: it has been deleted, or its token is wrong; register one with 'assay bridge add'");
            case 409 ->
                throw RefusedException.conflict(url + ": "
                        + Printable.of(Json.MAPPER
                                .readTree(answer.body())
                                .path("detail")
                                .asText()));
            default -> throw new IOException("it answered " + answer.status());
        }
    }

    /** Connects the socket, and returns a channel on it for which the server knows that this Bridge vouches. */
    Socket tunnelOn(Socket socket) throws IOException {
        String host = url.getHost().replace("[", "").replace("]", "");
        socket.connect(new InetSocketAddress(host, port(url)), (int) TIME_LIMIT.toMillis());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout((int) TIME_LIMIT.toMillis());
        SSLSocket secure = (SSLSocket) tls.getSocketFactory().createSocket(socket, host, port(url), true);
        SSLParameters parameters = secure.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        secure.setSSLParameters(parameters);
        String request =
                "GET %s HTTP/1.1\r\nHost: %s\r\nConnection: Upgrade\r\nUpgrade: %s\r\nAuthorization: Bearer %s\r\n\r\n"
                        .formatted(Tunnels.PATH, authority(url), Tunnels.PROTOCOL, token.reveal());
        secure.getOutputStream().write(request.getBytes(UTF_8));
        List<String> status = Head.firstLine(secure, TIME_LIMIT);
        if (status.size() < 2 || !status.get(1).equals("101")) {
            throw new IOException("it answered " + Printable.quoted(String.join(" ", status)));
        }
        return secure;
    }

    /** Whether the failure is that the server's certificate does not lead to the configured root, or lacks its name. */
    static boolean isUntrusted(IOException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(CertificateException.class::isInstance);
    }

    @Override
    public String toString() {
        return url.toString();
    }

    private static String authority(URI url) {
        return url.getHost() + ":" + port(url);
    }

    private static int port(URI url) {
        return url.getPort() < 0 ? HTTPS_PORT : url.getPort();
    }
}
