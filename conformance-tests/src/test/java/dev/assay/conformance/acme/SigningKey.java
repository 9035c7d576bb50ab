package dev.assay.conformance.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.pki.CsrWriter;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Sha256;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A client's key. It signs with the JDK alone, so that it shares no mistake with the server's JOSE library. */
public record SigningKey(String algorithm, KeyPair pair) {

    public static SigningKey p256() {
        return generate("ES256", "EC", 256);
    }

    static SigningKey generate(String algorithm, String family, int bits) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(family);
            generator.initialize(bits);
            return new SigningKey(algorithm, generator.generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** Sorted, as its thumbprint needs it. */
    public SortedMap<String, String> jwk() {
        if (pair.getPublic() instanceof RSAPublicKey rsa) {
            return new TreeMap<>(Map.of(
                    "kty", "RSA",
                    "n", number(rsa.getModulus(), rsa.getModulus().bitLength()),
                    "e", number(rsa.getPublicExponent(), rsa.getPublicExponent().bitLength())));
        }
        if (pair.getPublic() instanceof ECPublicKey ec) {
            int bits = ec.getParams().getOrder().bitLength();
            return new TreeMap<>(Map.of(
                    "kty",
                    "EC",
                    "crv",
                    "P-" + bits,
                    "x",
                    number(ec.getW().getAffineX(), bits),
                    "y",
                    number(ec.getW().getAffineY(), bits)));
        }
        byte[] point = Arrays.copyOfRange(pair.getPublic().getEncoded(), 12, 44);
        return new TreeMap<>(Map.of("kty", "OKP", "crv", "Ed25519", "x", base64(point)));
    }

    String thumbprint() {
        return base64(Sha256.of(Json.write(jwk())));
    }

    /** A flattened JWS. A null payload is that of a POST-as-GET. */
    Map<String, String> sign(Map<String, Object> header, Object payload) {
        Map<String, Object> whole = new HashMap<>(header);
        whole.putIfAbsent("alg", algorithm);
        String input = signingInput(whole, payload);
        String digest = "SHA" + algorithm.substring(2);
        try {
            Signature engine = Signature.getInstance(
                    switch (algorithm.substring(0, 2)) {
                        case "ES" -> digest + "withECDSAinP1363Format";
                        case "RS" -> digest + "withRSA";
                        default -> "Ed25519";
                    });
            engine.initSign(pair.getPrivate());
            engine.update(input.getBytes(UTF_8));
            return flattened(input, engine.sign());
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** An external account binding of this key. */
    Map<String, String> binding(String url, String keyId, String hmacKey) {
        String input = signingInput(Map.of("alg", "HS256", "kid", keyId, "url", url), jwk());
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Base64.getUrlDecoder().decode(hmacKey), "HmacSHA256"));
            return flattened(input, mac.doFinal(input.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** A CSR of this key, as finalize takes it. */
    String csr(Subject subject, List<San> names, Usages usages) {
        Bytes key = Bytes.of(pair.getPrivate().getEncoded());
        return base64(CsrWriter.write(subject, names, usages, key, null).toArray());
    }

    String csr(String... names) {
        return csr(Subject.EMPTY, Stream.of(names).map(AcmeUser::san).toList(), Usages.NONE);
    }

    static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static String signingInput(Map<String, Object> header, Object payload) {
        return base64(Json.write(header)) + "." + (payload == null ? "" : base64(Json.write(payload)));
    }

    private static Map<String, String> flattened(String input, byte[] signature) {
        String[] parts = input.split("\\.", -1);
        return Map.of("protected", parts[0], "payload", parts[1], "signature", base64(signature));
    }

    private static String number(BigInteger value, int bits) {
        int length = (bits + 7) / 8;
        return base64(HexFormat.of().parseHex(("%0" + 2 * length + "x").formatted(value)));
    }
}
