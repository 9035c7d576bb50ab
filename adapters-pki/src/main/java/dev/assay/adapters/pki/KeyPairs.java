package dev.assay.adapters.pki;

import dev.assay.domain.key.Curve;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.KeyGenerator;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;

/** Makes key pairs with the JDK's generators. */
public final class KeyPairs implements KeyGenerator {

    @Override
    public Generated generate(KeyAlgorithm algorithm) {
        KeyPair pair = switch (algorithm) {
            case EC_P256 -> ec(Curve.P256);
            case EC_P384 -> ec(Curve.P384);
            case EC_P521 -> ec(Curve.P521);
            case RSA_2048 -> rsa(2048);
            case RSA_3072 -> rsa(3072);
            case RSA_4096 -> rsa(4096);
            case ED25519 -> pair(KeyFamily.ED25519, NamedParameterSpec.ED25519);
        };
        Bytes pkcs8 = PrivateKeys.read(pair.getPrivate().getEncoded());
        return new Generated(PrivateKeys.publicKeyOf(pkcs8), pkcs8);
    }

    private static KeyPair ec(Curve curve) {
        return pair(KeyFamily.EC, new ECGenParameterSpec(curve.standardName()));
    }

    private static KeyPair rsa(int bits) {
        return pair(KeyFamily.RSA, new RSAKeyGenParameterSpec(bits, RSAKeyGenParameterSpec.F4));
    }

    private static KeyPair pair(KeyFamily family, AlgorithmParameterSpec parameters) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(family.javaName());
            generator.initialize(parameters);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime cannot make " + family.javaName() + " keys", e);
        }
    }
}
