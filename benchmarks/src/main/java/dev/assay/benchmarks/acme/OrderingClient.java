package dev.assay.benchmarks.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.pki.Providers;
import dev.assay.benchmarks.harness.Connection;
import dev.assay.benchmarks.harness.Load;
import dev.assay.benchmarks.harness.Requests;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.Base64;

/** One account on one connection, which orders its one name again and again. It does whatever the server's states ask. */
final class OrderingClient implements AutoCloseable {
    private static final int POLL_MILLIS = 2;
    private static final int MOST_POLLS = 10_000;

    private final Directory server;
    private final Connection connection;
    private final JWSSigner signer;
    private final String name;
    private final String csr;
    private final String newOrder;
    private final String kid;
    private String nonce;
    private int requests;

    OrderingClient(Directory server, String name) throws IOException, JOSEException {
        ECKey key = new ECKeyGenerator(Curve.P_256).generate();
        this.server = server;
        this.name = name;
        this.csr = Requests.csr(name)
                .replaceAll("-----.*-----|[\\s=]", "")
                .replace('+', '-')
                .replace('/', '_');
        this.signer = new ECDSASigner(key.toECPrivateKey(Providers.fastest()));
        signer.getJCAContext().setProvider(Providers.fastest());
        this.connection = new Connection(
                server.trust().getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), server.port()));

        JsonNode directory = json(send("GET", server.path(), ""));
        this.newOrder = directory.path("newOrder").asText();
        this.nonce = send("GET", directory.path("newNonce").asText(), "").header("replay-nonce");
        this.kid = register(directory.path("newAccount").asText(), key.toPublicJWK());
    }

    /** Takes one order from new-order to the downloaded certificate. */
    void order() throws IOException, JOSEException, InterruptedException {
        Connection.Answer created = post(newOrder, "{\"identifiers\":[{\"type\":\"dns\",\"value\":\"" + name + "\"}]}");
        String url = created.header("location");
        JsonNode order = json(created);
        if (order.path("status").asText().equals("pending")) {
            post(
                    json(post(order.at("/authorizations/0").asText(), ""))
                            .at("/challenges/0/url")
                            .asText(),
                    "{}");
        }
        String finalize = await("ready", url, order).path("finalize").asText();
        JsonNode valid = await("valid", url, json(post(finalize, "{\"csr\":\"" + csr + "\"}")));
        if (!post(valid.path("certificate").asText(), "").body().contains(Load.CERTIFICATE)) {
            throw new IOException(server.name() + " sent no certificate");
        }
    }

    int requests() {
        return requests;
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }

    private String register(String url, ECKey key) throws IOException, JOSEException {
        String bound = "";
        JsonNode binding = server.binding();
        if (binding != null) {
            JWSHeader.Builder header = new JWSHeader.Builder(JWSAlgorithm.HS256)
                    .keyID(binding.path("key_id").asText());
            JWSSigner mac = new MACSigner(
                    Base64.getUrlDecoder().decode(binding.path("hmac_key").asText()));
            bound = ",\"externalAccountBinding\":" + signed(header, url, key.toJSONString(), mac);
        }
        return post(
                        new JWSHeader.Builder(JWSAlgorithm.ES256).jwk(key),
                        url,
                        "{\"termsOfServiceAgreed\":true" + bound + "}")
                .header("location");
    }

    private JsonNode await(String status, String url, JsonNode first)
            throws IOException, JOSEException, InterruptedException {
        JsonNode order = first;
        for (int polls = 0; !order.path("status").asText().equals(status); polls++) {
            if (polls == MOST_POLLS) {
                throw new IOException("the order never became " + status + ": " + order);
            }
            Thread.sleep(POLL_MILLIS);
            order = json(post(url, ""));
        }
        return order;
    }

    private Connection.Answer post(String url, String payload) throws IOException, JOSEException {
        return post(new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(kid), url, payload);
    }

    private Connection.Answer post(JWSHeader.Builder header, String url, String payload)
            throws IOException, JOSEException {
        Connection.Answer answer = send("POST", url, signed(header.customParam("nonce", nonce), url, payload, signer));
        nonce = answer.header("replay-nonce");
        return answer;
    }

    private Connection.Answer send(String method, String url, String body) throws IOException {
        requests++;
        return connection.exchange(
                (method + " " + URI.create(url).getRawPath() + " HTTP/1.1\r\nHost: 127.0.0.1:" + server.port()
                                + "\r\nUser-Agent: benchmark\r\nContent-Type: application/jose+json\r\nContent-Length: "
                                + body.length() + "\r\n\r\n" + body)
                        .getBytes(UTF_8),
                "");
    }

    private static String signed(JWSHeader.Builder header, String url, String payload, JWSSigner by)
            throws JOSEException {
        JWSObject jws = new JWSObject(header.customParam("url", url).build(), new Payload(payload));
        jws.sign(by);
        String[] parts = jws.serialize().split("\\.", -1);
        return "{\"protected\":\"" + parts[0] + "\",\"payload\":\"" + parts[1] + "\",\"signature\":\"" + parts[2]
                + "\"}";
    }

    private static JsonNode json(Connection.Answer answer) {
        return Json.read("the answer", answer.body().getBytes(UTF_8));
    }
}
