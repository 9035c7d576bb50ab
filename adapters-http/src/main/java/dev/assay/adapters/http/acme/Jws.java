package dev.assay.adapters.http.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.util.Base64URL;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A JWS in the one form that ACME allows (RFC 8555, section 6.2): flattened, with only a protected header. */
final class Jws {
    private final JsonNode headerObject;
    private final Fields header;
    private final byte[] payload;
    private final byte[] signingInput;
    private final byte[] signature;

    private Jws(Fields jws) {
        headerObject = Json.read("the protected header", jws.parsed("protected", Base64Url::decode));
        header = Fields.of("the protected header", headerObject);
        payload = jws.parsed("payload", Base64Url::decode);
        signature = jws.parsed("signature", Base64Url::decode);
        signingInput = (jws.text("protected") + "." + jws.text("payload")).getBytes(UTF_8);
        if (header.has("crit") || header.has("b64")) {
            throw new InvalidInputException("the protected header must have neither crit nor b64");
        }
        if (header.has("jwk") == header.has("kid")) {
            throw new InvalidInputException("the protected header must have exactly one of jwk and kid");
        }
    }

    /** Reads it without checking its signature. The words name it in an error. */
    static Jws read(String what, JsonNode json) {
        Fields jws = Fields.of(what, json);
        try {
            return new Jws(jws.only("protected", "payload", "signature"));
        } catch (InvalidInputException e) {
            throw e.at(what);
        }
    }

    /** Reads a JWS inside another's payload, which has the outer one's URL and no nonce. */
    static Jws readInner(String what, JsonNode json, Jws outer) {
        Jws inner = read(what, json);
        if (inner.nonce() != null || !outer.url().equals(inner.header.optionalText("url"))) {
            throw new InvalidInputException(what + " must have the url of the request, and no nonce");
        }
        return inner;
    }

    String algorithm() {
        return header.text("alg");
    }

    String url() {
        return header.text("url");
    }

    @Nullable
    String nonce() {
        return header.optionalText("nonce");
    }

    /** Null when it has a {@link #jwk()}. */
    @Nullable
    String kid() {
        return header.optionalText("kid");
    }

    JsonNode jwk() {
        return headerObject.path("jwk");
    }

    /** Whether it is a POST-as-GET (RFC 8555, section 6.3). */
    boolean isEmpty() {
        return payload.length == 0;
    }

    JsonNode payload() {
        return Json.read("the payload", payload);
    }

    Fields fields() {
        return Fields.of("the payload", payload());
    }

    byte[] signingInput() {
        return signingInput.clone();
    }

    byte[] signature() {
        return signature.clone();
    }

    /** False too when the algorithm is not one for the verifier's key. */
    boolean isVerifiedBy(JWSVerifier verifier) {
        JWSAlgorithm algorithm = JWSAlgorithm.parse(algorithm());
        try {
            return verifier.supportedJWSAlgorithms().contains(algorithm)
                    && verifier.verify(
                            new JWSHeader(algorithm), signingInput, new Base64URL(Base64Url.encode(signature)));
        } catch (JOSEException malformedSignature) {
            return false;
        }
    }

    boolean hasMacOf(Bytes key) {
        try {
            return isVerifiedBy(new MACVerifier(key.toArray()));
        } catch (JOSEException e) {
            throw new IllegalStateException("a binding key is too short", e);
        }
    }
}
