package dev.assay.conformance.authentication;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.assay.adapters.http.json.Json;
import java.text.ParseException;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import java.util.UUID;

/** Signs the tokens of every stand-in, sound or with one flaw. */
final class Signer {
    static final String TENANT = "11111111-2222-4333-8444-555555555555";
    static final String OBJECT_ID = "aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee";

    private final RSAKey key = generate();
    private final RSAKey rogue = generate();

    /** The public key as a key set; the use is {@code sig}, or {@code jwt-svid} in a SPIFFE bundle. */
    String keySet(String use) {
        ObjectNode jwk = Json.MAPPER.valueToTree(key.toPublicJWK().toJSONObject());
        return "{\"keys\": [" + jwk.put("use", use) + "]}";
    }

    String token(String issuer, String subject, String audience, Flaw flaw) {
        Instant now = Instant.now();
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .issuer(flaw == Flaw.ISSUER ? issuer + "/other" : issuer)
                .subject(flaw == Flaw.SUBJECT ? subject + "-other" : subject)
                .audience(flaw == Flaw.AUDIENCE ? "https://other.example.com" : audience)
                .claim("tid", TENANT)
                .claim("oid", flaw == Flaw.SUBJECT ? UUID.randomUUID().toString() : OBJECT_ID)
                .issueTime(Date.from(now))
                .notBeforeTime(Date.from(now.plusSeconds(flaw == Flaw.NOT_YET_VALID ? 200 : -600)))
                .expirationTime(
                        flaw == Flaw.NO_EXPIRY ? null : Date.from(now.plusSeconds(flaw == Flaw.EXPIRED ? -120 : 300)))
                .build();
        if (flaw == Flaw.ALG_NONE) {
            return new PlainJWT(claims).serialize();
        }
        RSAKey signing = flaw == Flaw.KEY ? rogue : key;
        // The header offers the signing key itself, which a verifier must ignore.
        JWSHeader header = new JWSHeader.Builder(flaw == Flaw.ALG_HMAC ? JWSAlgorithm.HS256 : JWSAlgorithm.RS256)
                .keyID(key.getKeyID())
                .jwk(signing.toPublicJWK())
                .build();
        SignedJWT jwt = new SignedJWT(header, claims);
        try {
            jwt.sign(flaw == Flaw.ALG_HMAC ? new MACSigner(key.toPublicKey().getEncoded()) : new RSASSASigner(signing));
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
        return jwt.serialize();
    }

    /** The claims of an unexpired token that this key signed for the issuer and audience. */
    Optional<JWTClaimsSet> verified(String token, String issuer, String audience) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            JWTClaimsSet claims = jwt.getJWTClaimsSet();
            return Optional.of(claims)
                    .filter(unused -> issuer.equals(claims.getIssuer())
                            && claims.getAudience().contains(audience)
                            && claims.getExpirationTime().toInstant().isAfter(Instant.now())
                            && signed(jwt));
        } catch (ParseException e) {
            return Optional.empty();
        }
    }

    private boolean signed(SignedJWT jwt) {
        try {
            return jwt.verify(new RSASSAVerifier(key));
        } catch (JOSEException e) {
            return false;
        }
    }

    private static RSAKey generate() {
        try {
            return new RSAKeyGenerator(2048).keyID("current").generate();
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }
}
