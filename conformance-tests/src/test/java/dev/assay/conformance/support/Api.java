package dev.assay.conformance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.server.data.DataDirectory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A client of the REST API that shows every answer as it came. */
public record Api(HttpClient http, URI server, String token) {

    /** A status with its body. */
    public record Answer(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String body() {
            return response.body();
        }

        public JsonNode json() {
            return Json.read("the answer", body().getBytes(UTF_8));
        }

        /** The JSON body, after checking the status. */
        public JsonNode expect(int status) {
            assertThat(status())
                    .as("status of %s: %s", response.request(), body())
                    .isEqualTo(status);
            return json();
        }
    }

    /** A client of the server that runs on a data directory, as its administrator. */
    public static Api of(DataDirectory data) {
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(trusting(data.root()))
                .build();
        return new Api(http, URI.create(DataDirectory.line(data.address())), DataDirectory.line(data.adminTokenFile()));
    }

    public static SSLContext trusting(Path root) {
        try (InputStream in = Files.newInputStream(root)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setCertificateEntry(
                    "root", CertificateFactory.getInstance("X.509").generateCertificate(in));
            TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** The same client with another token, or with none. */
    public Api as(String other) {
        return new Api(http, server, other);
    }

    /** Registers a courier and returns its record, secret included. */
    public JsonNode addCourier(String name, String... grants) {
        return post("/api/v1/couriers", Map.of("name", name, "grants", List.of(grants)))
                .expect(201);
    }

    public Answer authenticate(JsonNode courier) {
        return as(null).post(
                        "/api/v1/auth/token",
                        Map.of(
                                "uuid", courier.path("uuid").asText(),
                                "method", "client_secret",
                                "client_id", courier.path("client_id").asText(),
                                "client_secret", courier.path("client_secret").asText()));
    }

    /** A client that is a newly registered courier. */
    public Api asCourier(String name, String... grants) {
        return as(authenticate(addCourier(name, grants))
                .expect(200)
                .path("access_token")
                .asText());
    }

    public Answer order(String csr, String... headers) {
        return send("POST", "/api/v1/orders", Map.of("csr", csr), headers);
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    /** Sends a string as it is, and anything else as JSON. Headers come as name, value, name, value. */
    public Answer send(String method, String path, Object body, String... headers) {
        byte[] bytes = body instanceof String text ? text.getBytes(UTF_8) : Json.write(body);
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(bytes));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return new Answer(http.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
