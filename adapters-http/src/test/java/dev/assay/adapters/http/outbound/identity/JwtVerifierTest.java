package dev.assay.adapters.http.outbound.identity;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.assay.domain.courier.BadProofException;
import dev.assay.domain.courier.KeyLocation;
import dev.assay.domain.text.Secret;
import java.time.Clock;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JwtVerifierTest {
    private final JwtVerifier verifier = new JwtVerifier(Clock.systemUTC());

    @ParameterizedTest
    @CsvSource({"ES256,P-256", "ES384,P-384", "ES512,P-521", "PS256,RSA"})
    void verifiesATokenThatNamesNoKeyAndRefusesItChanged(String algorithm, String kind) throws JOSEException {
        JWK key = kind.equals("RSA")
                ? new RSAKeyGenerator(2048).generate()
                : new ECKeyGenerator(Curve.parse(kind)).generate();
        KeyLocation keys = inline(new JWKSet(key).toString());
        String token = sign(key, new JWSHeader(JWSAlgorithm.parse(algorithm)));

        verifier.verifySignature(new Secret(token), keys);

        assertThatThrownBy(() -> verifier.verifySignature(new Secret(token.replaceFirst("\\..*\\.", ".e30.")), keys))
                .hasMessageContaining("signature is not");
    }

    @Test
    void refusesCriticalParameters() throws JOSEException {
        JWK key = new ECKeyGenerator(Curve.P_256).generate();
        String token = sign(
                key,
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .criticalParams(Set.of("x"))
                        .customParam("x", 1)
                        .build());

        assertThatThrownBy(() -> verifier.claimed(new Secret(token))).hasMessageContaining("critical");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "..",
                "a.b.c",
                "bnVsbA.e30.AA",
                "eyJhbGciOiJFUzI1NiJ9.bnVsbA.AA",
                "eyJhbGciOiJFUzI1NiJ9.eyJleHAiOiJ4In0.AA"
            })
    void aMalformedTokenIsOnlyABadProof(String token) {
        assertThatThrownBy(() -> verifier.claimed(new Secret(token))).isInstanceOf(BadProofException.class);
    }

    @Test
    void refusesToRegisterPrivateOrWeakKeys() throws JOSEException {
        JWKSet weak = new JWKSet(new RSAKeyGenerator(1024, true).generate());

        assertThatThrownBy(() -> verifier.validate(inline(weak.toString(false))))
                .hasMessageContaining("private");
        assertThatThrownBy(() -> verifier.validate(inline(weak.toString()))).hasMessageContaining("2048");
    }

    private static KeyLocation inline(String keys) {
        return new KeyLocation(KeyLocation.Kind.INLINE, keys, null, false);
    }

    private static String sign(JWK key, JWSHeader header) throws JOSEException {
        SignedJWT jwt =
                new SignedJWT(header, new JWTClaimsSet.Builder().subject("web").build());
        jwt.sign(new DefaultJWSSignerFactory().createJWSSigner(key, header.getAlgorithm()));
        return jwt.serialize();
    }
}
