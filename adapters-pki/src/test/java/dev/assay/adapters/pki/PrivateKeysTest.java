package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.KeyGenerator;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrivateKeysTest {
    private static final Secret PASSPHRASE = new Secret("sesame");

    @TempDir
    Path directory;

    private byte[] saved(KeyAlgorithm algorithm, String command) {
        Openssl openssl = new Openssl(directory);
        openssl.writeKey("key.pem", Fixtures.key(algorithm).privateKey());
        openssl.run(command + " -in key.pem -passout pass:sesame -out saved");
        return openssl.read("saved");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            RSA_2048, pkey
            RSA_2048, rsa -traditional
            RSA_2048, rsa -traditional -outform DER
            RSA_2048, rsa -traditional -des3
            RSA_2048, pkcs8 -topk8
            EC_P256,  ec
            EC_P256,  ec -param_enc named_curve -no_public -outform DER
            EC_P521,  ec -aes256
            EC_P384,  pkcs8 -topk8 -outform DER
            EC_P256,  pkcs8 -topk8 -scrypt
            EC_P256,  pkcs8 -topk8 -v1 PBE-SHA1-3DES
            ED25519,  pkey
            ED25519,  pkey -aes128
            """)
    void everyFormOfAKeyIsTheSameKey(KeyAlgorithm algorithm, String command) {
        assertThat(PrivateKeys.read(saved(algorithm, command), PASSPHRASE))
                .isEqualTo(Fixtures.key(algorithm).privateKey());
    }

    @Test
    void anEncryptedKeySavedOnWindowsIsTheSameKey() {
        String text = new String(saved(KeyAlgorithm.EC_P256, "ec -aes128"), UTF_8).replace("\n", "\r\n");

        assertThat(PrivateKeys.read(text.getBytes(StandardCharsets.UTF_16), PASSPHRASE))
                .isEqualTo(Fixtures.p256().privateKey());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ec -aes256", "pkcs8 -topk8"})
    void aMissingOrWrongPassphraseIsNamed(String command) {
        byte[] saved = saved(KeyAlgorithm.EC_P256, command);

        assertThatThrownBy(() -> PrivateKeys.read(saved)).hasMessageContaining("no passphrase was given");
        assertThatThrownBy(() -> PrivateKeys.read(saved, new Secret("other")))
                .hasMessageContaining("the passphrase is wrong");
    }

    @ParameterizedTest
    @CsvSource({"EC_P256, EC", "EC_P521, EC", "RSA_2048, RSA", "ED25519, EdDSA"})
    void opensslAndTheJdkReadAGeneratedKey(KeyAlgorithm algorithm, String javaName) {
        KeyGenerator.Generated key = Fixtures.key(algorithm);

        assertThat(key.publicKey().kind()).isEqualTo(algorithm.toString());
        assertThat(key.publicKey().encoded().toArray()).isEqualTo(saved(algorithm, "pkey -pubout -outform DER"));
        assertThat(PrivateKeys.toJava(key.privateKey()).getAlgorithm()).isEqualTo(javaName);
    }
}
