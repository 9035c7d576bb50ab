package dev.assay.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDHEncrypter;
import com.nimbusds.jose.jwk.ECKey;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.assay.adapters.pki.BuiltInCas;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.Issuer;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.KeyGenerator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.text.ParseException;
import java.time.Clock;
import java.time.Instant;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Speaks the API over TLS with a real CA, and misbehaves on demand in the ways that the real server cannot be made to. */
public final class StandInServer implements AutoCloseable {
    static final String SECRET = "s3cret-of-the-courier";
    static final String TOKEN = "t0ken-of-the-courier";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final BuiltInCas CAS = new BuiltInCas();
    private static final Validity LONG = Validity.ofDays(Instant.parse("2025-01-01T00:00:00Z"), 36_500);
    private static final CaMaterial ROOT = CAS.createRoot(named("Root"), KeyAlgorithm.EC_P256, LONG, serial());
    private static final CaMaterial ISSUING =
            CAS.createIssuing(ROOT, named("Issuing"), KeyAlgorithm.EC_P256, LONG, serial(), null);
    private static final SSLContext TLS = tls();

    public static final String ROOT_PEM = Pem.certificates(ROOT.chain());

    /** An answer to an order in place of the right one. Status 0 issues the certificate, then drops the connection. */
    record Mishap(int status, String retryAfter) {}

    final List<String> requests = new CopyOnWriteArrayList<>();
    final List<JsonNode> orderRequests = new CopyOnWriteArrayList<>();
    final Deque<Mishap> mishaps = new ConcurrentLinkedDeque<>();
    final Map<String, String> statuses = new ConcurrentHashMap<>();
    volatile boolean holdOrders;
    volatile String decision = "{\"outcome\": \"allowed\"}";
    volatile UnaryOperator<Csr> alteration = csr -> csr;
    volatile String chainPem = Pem.certificates(ISSUING.chain().subList(0, 1));

    private final Map<String, ObjectNode> orders = new ConcurrentHashMap<>();
    private final Map<String, JsonNode> bodies = new ConcurrentHashMap<>();
    private final HttpsServer server;
    private final Clock clock;

    StandInServer(Clock clock) throws IOException {
        this.clock = clock;
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(TLS));
        server.createContext("/", this::handle);
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    int issued() {
        return statuses.size();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        requests.add(exchange.getRequestMethod() + " " + path);
        JsonNode body = JSON.readTree(exchange.getRequestBody());
        if (!path.startsWith("/api/")) {
            send(exchange, 200, path.equals("/roots.pem") ? ROOT_PEM : "ok");
        } else if (path.equals("/api/v1/auth/token")) {
            boolean known = body.path("client_secret").asText().equals(SECRET)
                    && body.path("method").asText().equals("client_secret")
                    && body.path("uuid").asText().equals("u-1");
            send(
                    exchange,
                    known ? 200 : 401,
                    known ? "{\"access_token\": \"" + TOKEN + "\", \"expires_in\": 600}" : "{}");
        } else if (!("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            send(exchange, 401, "{}");
        } else if (path.equals("/api/v1/orders")) {
            place(exchange, body);
        } else if (path.startsWith("/api/v1/orders/")) {
            answer(exchange, orders.get(path.split("/", -1)[4]));
        } else {
            String serial = path.split("/", -1)[4];
            if (path.endsWith("/revoke")) {
                statuses.replace(serial, "revoked");
            }
            send(exchange, statuses.containsKey(serial) ? 200 : 404, "{\"status\": \"" + statuses.get(serial) + "\"}");
        }
    }

    private void place(HttpExchange exchange, JsonNode body) throws IOException {
        orderRequests.add(body);
        Mishap mishap = mishaps.poll();
        String key = exchange.getRequestHeaders().getFirst("Idempotency-Key");
        if (mishap != null && mishap.status() != 0) {
            exchange.getResponseHeaders().add("Retry-After", mishap.retryAfter());
            send(exchange, mishap.status(), "{\"detail\": \"not now\"}");
        } else if (!bodies.computeIfAbsent(key, unused -> body).equals(body)) {
            send(exchange, 409, "{\"detail\": \"the key was used for another request\"}");
        } else {
            if (!orders.containsKey(key)) {
                orders.put(key, decide(key, body));
            }
            if (mishap != null) {
                throw new IOException("dropped");
            }
            answer(exchange, orders.get(key));
        }
    }

    private ObjectNode decide(String id, JsonNode body) throws IOException {
        ObjectNode order = JSON.createObjectNode().put("id", id).put("status", "failed");
        order.set("decision", JSON.readTree(decision));
        if (!decision.contains("denied")) {
            Csr csr = alteration.apply(
                    body.has("csr")
                            ? new SavedPki().readCsr(body.path("csr").asText().getBytes(UTF_8))
                            : withPlatformKey(body, order));
            Serial serial = serial();
            Validity validity =
                    Validity.ofDays(clock.instant(), body.path("validity_days").asInt(90));
            statuses.put(serial.hex(), "valid");
            order.put("status", "complete")
                    .putObject("certificate")
                    .put("pem", Pem.certificates(List.of(sign(csr.subject(), csr.sans(), csr.key(), validity, serial))))
                    .put("chain_pem", chainPem);
        }
        return order;
    }

    private static Csr withPlatformKey(JsonNode body, ObjectNode order) throws IOException {
        KeyGenerator.Generated key = new KeyPairs()
                .generate(KeyAlgorithm.parse(body.path("key_algorithm").asText()));
        JWEObject jwe = new JWEObject(
                new JWEHeader(JWEAlgorithm.ECDH_ES, EncryptionMethod.A256GCM),
                new Payload(Pem.encode("PRIVATE KEY", key.privateKey().toArray())));
        try {
            jwe.encrypt(new ECDHEncrypter(ECKey.parse(body.path("recipient_key").toString())));
        } catch (JOSEException | ParseException e) {
            throw new IOException(e);
        }
        order.put("encrypted_key", jwe.serialize());
        List<San> names = body.path("names")
                .valueStream()
                .map(name -> San.parse(name.asText()))
                .toList();
        return new Csr(Subject.EMPTY, names, key.publicKey(), Usages.NONE, Digest.SHA256, true, Csr.Extras.NONE);
    }

    private void answer(HttpExchange exchange, ObjectNode order) throws IOException {
        if (holdOrders) {
            send(
                    exchange,
                    202,
                    order.deepCopy()
                            .put("status", "pending")
                            .without(List.of("certificate", "encrypted_key"))
                            .toString());
        } else {
            send(exchange, order.has("certificate") ? 201 : 403, order.toString());
        }
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }

    private static Bytes sign(Subject subject, List<San> sans, SubjectKey key, Validity validity, Serial serial) {
        Usages usages = new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE), Set.of(ExtendedKeyUsage.SERVER_AUTH), false);
        Issuer issuer = new Issuer("ca", "Issuing", LONG.notAfter());
        return CAS.open(ISSUING)
                .sign(
                        new CertificateRequest(
                                subject, sans, key, usages, null, validity, issuer, Digest.SHA256, false),
                        serial,
                        null);
    }

    private static SSLContext tls() {
        KeyGenerator.Generated pair = new KeyPairs().generate(KeyAlgorithm.EC_P256);
        Bytes leaf = sign(
                named("Server"),
                List.of(San.ip("127.0.0.1")),
                pair.publicKey(),
                Validity.ofDays(Instant.now(), 1),
                serial());
        try {
            Certificate[] chain = CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(
                            Pem.certificates(List.of(leaf, ISSUING.chain().get(0)))
                                    .getBytes(UTF_8)))
                    .toArray(Certificate[]::new);
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, null);
            store.setKeyEntry("server", PrivateKeys.toJava(pair.privateKey()), new char[0], chain);
            KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
            keys.init(store, new char[0]);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Subject named(String commonName) {
        return Subject.EMPTY.with(SubjectField.COMMON_NAME, commonName);
    }

    private static Serial serial() {
        return Serial.generate(Instant.now(), RANDOM);
    }
}
