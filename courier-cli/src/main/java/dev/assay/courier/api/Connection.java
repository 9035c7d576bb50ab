package dev.assay.courier.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.courier.host.CourierException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Single HTTP exchanges, bounded in time and size. Redirects are not followed: they would carry credentials away. */
final class Connection {
    private static final int LARGEST_ANSWER = 4 * 1024 * 1024;

    static {
        // By default the JDK withholds Basic credentials from CONNECT, even those that the user gave for just that.
        System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    private final HttpClient client;
    private final Duration timeout;
    private final @Nullable HttpProxy proxy;

    Connection(SSLContext tls, @Nullable HttpProxy proxy, Duration timeout) {
        this.timeout = timeout;
        this.proxy = proxy;
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(tls)
                .proxy(proxy == null ? HttpClient.Builder.NO_PROXY : ProxySelector.of(proxy.address()))
                .build();
    }

    /** Throws an {@link IOException} for a failure that may pass. */
    Answer exchange(HttpRequest.Builder request) throws IOException, UntrustedPeerException {
        Secret credentials = proxy == null ? null : proxy.credentials();
        if (credentials != null) {
            request.setHeader(
                    "Proxy-Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(credentials.reveal().getBytes(UTF_8)));
        }
        CompletableFuture<Answer> answer = client.sendAsync(
                        request.timeout(timeout).build(), HttpResponse.BodyHandlers.ofInputStream())
                .thenApplyAsync(Connection::read);
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            answer.cancel(true);
            throw new IOException(tooSlow(), e);
        } catch (ExecutionException e) {
            throw new IOException(reason(e) + (proxy == null ? "" : " (through the proxy " + proxy + ")"), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CourierException("interrupted", e);
        }
    }

    private static Answer read(HttpResponse<InputStream> response) {
        try (InputStream body = response.body()) {
            byte[] content = body.readNBytes(LARGEST_ANSWER);
            if (body.read() >= 0) {
                throw new IOException("the answer is larger than the limit of 4 MiB");
            }
            return new Answer(response.statusCode(), response.headers(), new String(content, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String reason(Throwable failure) throws UntrustedPeerException {
        List<Throwable> causes =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
        Predicate<Class<?>> involves = type -> causes.stream().anyMatch(type::isInstance);
        Throwable root = causes.get(causes.size() - 1);
        String said = Printable.of(Objects.requireNonNullElse(root.getMessage(), "the connection was closed"));
        if (involves.test(CertificateException.class)) {
            throw new UntrustedPeerException(said, failure);
        }
        if (said.contains("Tunnel failed") && said.endsWith("403")) {
            return "the tunnel was forbidden (HTTP 403); a Bridge leads only to its own server, which api.base_url must name";
        }
        if (said.contains("Tunnel failed") && said.endsWith("502")) {
            return "the Bridge or proxy got no connection to the server (HTTP 502); its log has the cause";
        }
        if (involves.test(HttpTimeoutException.class)) {
            return tooSlow();
        }
        if (involves.test(UnresolvedAddressException.class)) {
            return "the host name is not known";
        }
        if (involves.test(ConnectException.class)) {
            return "the connection was refused or there is no route; is "
                    + (proxy == null ? "the server" : "the Bridge or proxy") + " running?";
        }
        return involves.test(SSLException.class) ? "TLS failed: " + said : said;
    }

    private String tooSlow() {
        return "no answer within " + timeout.toSeconds() + " s (api.timeout_seconds)";
    }
}
