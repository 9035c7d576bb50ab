package dev.assay.courier.renewal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.crypto.ECDHDecrypter;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import dev.assay.adapters.pki.KeyPairs;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.courier.config.Wanted;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import java.text.ParseException;

/** Asks for a key that the server makes, and opens it with a recipient key that serves this one order. */
final class PlatformKeys {
    private PlatformKeys() {}

    static Secret newRecipientPem() {
        return LocalKeys.pem(new KeyPairs().generate(KeyAlgorithm.EC_P256).privateKey());
    }

    /** The fields of an order that stand in place of {@code csr}. */
    static ObjectNode request(Wanted wanted, Secret recipientPem) {
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("key_algorithm", wanted.keyAlgorithm().toString());
        wanted.sans().forEach(san -> body.withArrayProperty("names").add(san.toString()));
        wanted.subject()
                .attributes()
                .forEach(attribute -> body.withObjectProperty("subject")
                        .withArrayProperty(attribute.field().toString())
                        .add(attribute.value()));
        wanted.usages()
                .key()
                .forEach(usage -> body.withArrayProperty("key_usage").add(usage.toString()));
        wanted.usages()
                .extended()
                .forEach(usage -> body.withArrayProperty("extended_key_usage").add(usage.toString()));
        SubjectKey.Ec point = (SubjectKey.Ec) PrivateKeys.publicKeyOf(read(recipientPem));
        int bits = point.curve().bits();
        body.putObject("recipient_key")
                .put("kty", "EC")
                .put("crv", Curve.P_256.getName())
                .put("x", ECKey.encodeCoordinate(bits, point.x()).toString())
                .put("y", ECKey.encodeCoordinate(bits, point.y()).toString());
        return body;
    }

    /**
     * The key in PEM.
     *
     * @throws InvalidInputException when it is missing, cannot be opened, or is not of the kind that was asked for
     */
    static Secret open(String jwe, Secret recipientPem, KeyAlgorithm wanted) {
        if (jwe.isEmpty()) {
            throw new InvalidInputException("the server did not send its key, or no longer has it");
        }
        Bytes key;
        try {
            JWEObject message = JWEObject.parse(jwe);
            if (!message.getHeader().getAlgorithm().equals(JWEAlgorithm.ECDH_ES)
                    || !message.getHeader().getEncryptionMethod().equals(EncryptionMethod.A256GCM)) {
                throw new InvalidInputException("its key is not encrypted with ECDH-ES and A256GCM");
            }
            message.decrypt(new ECDHDecrypter(PrivateKeys.toJava(read(recipientPem)), null, Curve.P_256));
            key = PrivateKeys.read(message.getPayload().toBytes());
        } catch (ParseException | JOSEException e) {
            throw new InvalidInputException("its key is damaged, or was encrypted for someone else", e);
        }
        String kind = PrivateKeys.publicKeyOf(key).kind();
        if (!kind.equals(wanted.toString())) {
            throw new InvalidInputException("its key is " + kind + ", not " + wanted);
        }
        return LocalKeys.pem(key);
    }

    private static Bytes read(Secret pem) {
        return PrivateKeys.read(pem.reveal().getBytes(UTF_8));
    }
}
