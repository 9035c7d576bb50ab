package dev.assay.server.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.store.PageRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertPathBuilderException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Calls the REST API, and turns its problems back into the failures that they stand for. */
public final class ApiClient {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(5);

    private final URI server;
    private final Secret token;
    private final HttpClient http;

    /** With no roots file, the system's roots are trusted. */
    public ApiClient(URI server, Secret token, @Nullable Path roots) {
        if (!token.reveal().chars().allMatch(c -> c > ' ' && c < 0x7f)) {
            throw new InvalidInputException("the token holds a space or a character that no token has");
        }
        this.server = server;
        this.token = token;
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_TIMEOUT);
        this.http = (roots == null ? builder : builder.sslContext(TlsRoots.in(roots))).build();
    }

    /** A path below {@code /api/v1}, in which each segment stays one segment whatever it holds. */
    public static String path(String... segments) {
        if (List.of(segments).contains("")) {
            throw new InvalidInputException("the name or id is empty");
        }
        return Stream.of(segments).map(ApiClient::encode).collect(Collectors.joining("/", "/api/v1/", ""));
    }

    /** The path with one more query parameter, unless its value is null. */
    public static String with(String path, String name, @Nullable Object value) {
        return value == null ? path : path + (path.contains("?") ? "&" : "?") + name + "=" + encode(value.toString());
    }

    public static ObjectNode object() {
        return Json.MAPPER.createObjectNode();
    }

    public JsonNode get(String path) {
        return send("GET", path, new byte[0]);
    }

    public JsonNode send(String method, String path, Object body) {
        return send(method, path, Json.write(body));
    }

    public void delete(String path) {
        send("DELETE", path, new byte[0]);
    }

    /** The items of a list, through as many pages as it takes to get that many. */
    public List<JsonNode> list(String path, int most) {
        List<JsonNode> items = new ArrayList<>();
        String cursor = null;
        do {
            int limit = Math.min(most - items.size(), PageRequest.MAX_LIMIT);
            JsonNode page = get(with(with(path, "limit", limit), "cursor", cursor));
            page.path("items").forEach(items::add);
            cursor = page.path("next_cursor").textValue();
        } while (cursor != null && items.size() < most);
        return items;
    }

    /** Sends the bytes as they are. A denied order is an answer, not a failure. */
    public JsonNode send(String method, String path, byte[] body) {
        HttpResponse<byte[]> response = exchange(request(method, path, body), HttpResponse.BodyHandlers.ofByteArray());
        return answer(response, response.body());
    }

    /** Posts the bytes, and hands over each line of the answer as it arrives. */
    public void stream(String path, byte[] body, Consumer<JsonNode> lines) {
        HttpResponse<InputStream> response =
                exchange(request("POST", path, body), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream in = response.body()) {
            if (response.statusCode() == 200) {
                BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    lines.accept(Json.MAPPER.readTree(line));
                }
            } else {
                lines.accept(answer(response, in.readAllBytes()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the answer from " + server + " broke off: " + e.getMessage(), e);
        }
    }

    /** Writes an answer of any size into a file that exists. */
    public void download(String method, String path, Path file) throws IOException {
        HttpResponse<Path> response = exchange(
                request(method, path, new byte[0]), HttpResponse.BodyHandlers.ofFile(file, StandardOpenOption.WRITE));
        if (response.statusCode() != 200) {
            answer(response, Files.readAllBytes(file));
        }
    }

    private HttpRequest request(String method, String path, byte[] body) {
        return HttpRequest.newBuilder(URI.create(server + path))
                .timeout(ANSWER_TIMEOUT)
                .header("Authorization", "Bearer " + token.reveal())
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    private JsonNode answer(HttpResponse<?> response, byte[] body) {
        int status = response.statusCode();
        if (status != 204
                && !response.headers().firstValue("Content-Type").orElse("").contains("json")) {
            throw new IllegalStateException(server + " answered " + status + ", and not as Assay does");
        }
        JsonNode answer = Json.read("the server's answer", body);
        if (status < 300 || answer.has("decision")) {
            return answer;
        }
        String detail = Printable.of(answer.path("detail").asText("the server answered " + status));
        throw status == 400 || status == 413 ? new InvalidInputException(detail) : new IllegalStateException(detail);
    }

    private <T> HttpResponse<T> exchange(HttpRequest request, HttpResponse.BodyHandler<T> handler) {
        try {
            return http.send(request, handler);
        } catch (ConnectException e) {
            throw new UncheckedIOException("cannot connect to " + server + "; is the server running?", e);
        } catch (SSLException e) {
            throw new UncheckedIOException("TLS with " + server + " failed: " + tlsFault(e), e);
        } catch (IOException e) {
            throw new UncheckedIOException("no answer from " + server + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for " + server, e);
        }
    }

    private static String tlsFault(SSLException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertPathBuilderException) {
                return "its certificate is from a CA that is not trusted here; name its root with --ca-file";
            }
        }
        String said = String.valueOf(failure.getMessage());
        return said.contains("subject alternative") ? said + " Use the host of the server's public_url" : said;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
