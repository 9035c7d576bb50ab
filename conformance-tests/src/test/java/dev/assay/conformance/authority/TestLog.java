package dev.assay.conformance.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.text.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.x509.Extensions;
import org.bouncycastle.asn1.x509.TBSCertificate;

/** A CT log on loopback that takes only signed precertificates, and can be told to misbehave. */
public final class TestLog implements AutoCloseable {
    private static final String POISON = "1.3.6.1.4.1.11129.2.4.3";
    private static final byte[] EXTENSIONS = {0, 0, 5, 0, 0, 0, 0, 7};

    public enum Mood {
        WELL,
        BUSY_ONCE,
        DROPPING_ONCE,
        REFUSING,
        WRONG_SIGNATURE,
        AHEAD_OF_TIME,
        RAMBLING
    }

    public volatile Mood mood = Mood.WELL;
    volatile Consumer<X509Certificate> onSubmission = precertificate -> {};

    private final KeyPair keys;
    private final HttpServer server;

    public TestLog(String algorithm, int bits) throws GeneralSecurityException, IOException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
        generator.initialize(bits);
        keys = generator.generateKeyPair();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/ct/v1/add-pre-chain", this::serve);
        server.start();
    }

    String key() {
        return Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    }

    public String setting() {
        return "  - {url: 'http://127.0.0.1:%d/', key: '%s'}\n"
                .formatted(server.getAddress().getPort(), key());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode chain = Json.read("the request", exchange.getRequestBody().readAllBytes())
                    .path("chain");
            X509Certificate precertificate = certificate(chain.get(0));
            X509Certificate issuer = certificate(chain.get(1));
            precertificate.verify(issuer.getPublicKey());
            if (mood == Mood.BUSY_ONCE) {
                mood = Mood.WELL;
                exchange.getResponseHeaders().add("Retry-After", "0");
                exchange.sendResponseHeaders(429, -1);
            } else if (mood == Mood.DROPPING_ONCE) {
                // Closing an exchange that has no answer closes its connection.
                mood = Mood.WELL;
            } else if (mood == Mood.REFUSING
                    || !precertificate.getCriticalExtensionOIDs().contains(POISON)) {
                exchange.sendResponseHeaders(400, 0);
                exchange.getResponseBody().write("unknown root\n".getBytes(UTF_8));
            } else {
                onSubmission.accept(precertificate);
                byte[] answer = mood == Mood.RAMBLING ? new byte[20_000] : timestamp(precertificate, issuer);
                exchange.sendResponseHeaders(200, answer.length);
                exchange.getResponseBody().write(answer);
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    private byte[] timestamp(X509Certificate precertificate, X509Certificate issuer)
            throws GeneralSecurityException, IOException {
        long time = System.currentTimeMillis() + (mood == Mood.AHEAD_OF_TIME ? 3_600_000 : -10_000);
        byte[] body = withoutPoison(precertificate.getTBSCertificate());
        ByteArrayOutputStream signed = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(signed);
        out.writeShort(0);
        out.writeLong(mood == Mood.WRONG_SIGNATURE ? time + 1 : time);
        out.writeShort(1);
        out.write(Sha256.of(issuer.getPublicKey().getEncoded()));
        out.writeByte(body.length >> 16);
        out.writeShort(body.length);
        out.write(body);
        out.writeShort(EXTENSIONS.length);
        out.write(EXTENSIONS);
        boolean rsa = keys.getPublic().getAlgorithm().equals("RSA");
        Signature signer = Signature.getInstance(rsa ? "SHA256withRSA" : "SHA256withECDSA");
        signer.initSign(keys.getPrivate());
        signer.update(signed.toByteArray());
        byte[] signature = signer.sign();
        ByteBuffer wrapped =
                ByteBuffer.allocate(4 + signature.length).put((byte) 4).put((byte) (rsa ? 1 : 3));
        return Json.write(Map.of(
                "sct_version",
                0,
                "id",
                Sha256.of(keys.getPublic().getEncoded()),
                "timestamp",
                time,
                "extensions",
                EXTENSIONS,
                "signature",
                wrapped.putShort((short) signature.length).put(signature).array()));
    }

    private static byte[] withoutPoison(byte[] body) throws IOException {
        Extensions extensions = TBSCertificate.getInstance(body).getExtensions();
        ASN1Encodable[] kept = Stream.of(extensions.getExtensionOIDs())
                .filter(type -> !type.getId().equals(POISON))
                .map(extensions::getExtension)
                .toArray(ASN1Encodable[]::new);
        ASN1Encodable[] fields = ASN1Sequence.getInstance(body).toArray();
        fields[fields.length - 1] = new DERTaggedObject(true, 3, new DERSequence(kept));
        return new DERSequence(fields).getEncoded();
    }

    private static X509Certificate certificate(JsonNode base64) throws GeneralSecurityException, IOException {
        return (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(base64.binaryValue()));
    }
}
