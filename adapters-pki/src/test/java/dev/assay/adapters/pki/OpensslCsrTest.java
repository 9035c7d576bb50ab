package dev.assay.adapters.pki;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.text.Pem;
import dev.assay.ports.out.pki.KeyGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OpensslCsrTest {
    @TempDir
    Path directory;

    private Csr request(String options, String... more) {
        Openssl openssl = new Openssl(directory);
        openssl.writeKey("rsa.key", Fixtures.key(KeyAlgorithm.RSA_2048).privateKey());
        openssl.writeKey("ec.key", Fixtures.p256().privateKey());
        openssl.run("req -new -nodes -keyout new.key -out request.csr -subj /CN=a.example.com " + options, more);
        return new SavedPki().readCsr(openssl.read("request.csr"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            -key rsa.key -sha1,                                                    rsa-2048, SHA1,   true
            -key rsa.key -sha256,                                                  rsa-2048, SHA256, true
            -key rsa.key -sha512,                                                  rsa-2048, SHA512, true
            -key rsa.key -sha384 -sigopt rsa_padding_mode:pss,                     rsa-2048, SHA384, true
            -key rsa.key -sha1 -sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen:20, rsa-2048, SHA1, true
            -key rsa.key -md5,                                                     rsa-2048, SHA1,   false
            -key rsa.key -sha224,                                                  rsa-2048, SHA1,   false
            -newkey rsa:512,                                                       rsa-512,  SHA256, true
            -newkey rsa:1024 -pkeyopt rsa_keygen_pubexp:3,                         rsa-1024, SHA256, true
            -newkey rsa:1024 -pkeyopt rsa_keygen_pubexp:1099511627791,             rsa-1024, SHA256, true
            -key ec.key -sha1,                                                     ec-p256,  SHA1,   true
            -newkey ec -pkeyopt ec_paramgen_curve:P-384 -sha384,                   ec-p384,  SHA384, true
            -newkey ec -pkeyopt ec_paramgen_curve:P-521 -sha256,                   ec-p521,  SHA256, true
            -newkey ed25519,                                                       ed25519,  SHA512, true
            """)
    void readsTheKeyAndChecksTheSignature(String options, String kind, Digest digest, boolean valid) {
        Csr csr = request(options);

        assertThat(csr.key().kind()).isEqualTo(kind);
        assertThat(csr.digest()).isEqualTo(digest);
        assertThat(csr.signatureValid()).isEqualTo(valid);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            -newkey ed448,                                                              Ed448
            -newkey rsa-pss -pkeyopt rsa_keygen_bits:1024,                              RSA restricted to PSS
            -newkey ec -pkeyopt ec_paramgen_curve:secp256k1,                            secp256k1
            -newkey ec -pkeyopt ec_paramgen_curve:P-256 -pkeyopt ec_param_enc:explicit, spells out
            """)
    void anUnsupportedKeyIsLeftForTheDecision(String options, String reason) {
        assertThat(request(options).key())
                .isInstanceOfSatisfying(
                        SubjectKey.Unsupported.class,
                        key -> assertThat(key.reason()).contains(reason));
    }

    @Test
    void aCompressedPointHasTheSameFingerprint() {
        Openssl openssl = new Openssl(directory);
        openssl.writeKey("plain.key", Fixtures.p256().privateKey());
        openssl.run("ec -in plain.key -conv_form compressed -out compressed.key");

        Csr csr = request("-key compressed.key");

        assertThat(openssl.run("req -in request.csr -noout -text")).containsPattern("pub:\\s+0[23]:");
        assertThat(csr.key()).isEqualTo(Fixtures.p256().publicKey());
        assertThat(csr.signatureValid()).isTrue();
    }

    @Test
    void sortsWhatIsAskedForIntoKeptUnsupportedAndDropped() {
        Csr csr = request(
                "-key ec.key -multivalue-rdn -subj /O=Example/CN=a.example.com+CN=b.example.net/emailAddress=a@example.com"
                        + " -addext subjectAltName=DNS:A.example.com,IP:10.0.0.1,IP:2001:DB8:0::1,email:a@example.com,URI:spiffe://example.org/a,RID:1.2.3,otherName:1.3.6.1.4.1.311.20.2.3;UTF8:a@example.com"
                        + " -addext keyUsage=digitalSignature,keyCertSign,decipherOnly"
                        + " -addext extendedKeyUsage=clientAuth,OCSPSigning,1.2.3.4"
                        + " -addext basicConstraints=CA:TRUE -addext 1.2.3.5=DER:ff");

        assertThat(csr.subject()).hasToString("O=Example, CN=a.example.com, CN=b.example.net");
        assertThat(csr.sans())
                .containsExactly(
                        San.dns("A.example.com"),
                        San.ip("10.0.0.1"),
                        San.ip("2001:db8::1"),
                        San.email("a@example.com"),
                        San.uri("spiffe://example.org/a"));
        assertThat(csr.usages())
                .isEqualTo(new Usages(
                        Set.of(KeyUsage.DIGITAL_SIGNATURE, KeyUsage.KEY_CERT_SIGN),
                        Set.of(ExtendedKeyUsage.CLIENT_AUTH),
                        true));
        assertThat(csr.extras())
                .isEqualTo(new Csr.Extras(
                        List.of("registeredID", "otherName 1.3.6.1.4.1.311.20.2.3"),
                        List.of("OCSPSigning", "1.2.3.4"),
                        List.of("subject.emailAddress", "key_usage.decipherOnly", "extension.1.2.3.5")));
    }

    @ParameterizedTest
    @EnumSource(names = {"EC_P256", "EC_P521", "RSA_2048", "ED25519"})
    void opensslAcceptsTheRequestsThatAreWritten(KeyAlgorithm algorithm) {
        Subject subject = Fixtures.named("www.example.com").with(SubjectField.ORGANIZATION, "Zürcher, \"AG\"");
        KeyGenerator.Generated key = Fixtures.key(algorithm);
        byte[] der = CsrWriter.write(subject, Fixtures.WWW, Fixtures.SERVER, key.privateKey(), Digest.SHA512)
                .toArray();
        Openssl openssl = new Openssl(directory);
        openssl.write("written.csr", Pem.encode("CERTIFICATE REQUEST", der));

        assertThat(openssl.run("req -in written.csr -noout -verify -text"))
                .contains("verify OK", "DNS:www.example.com", "TLS Web Server Authentication");
        assertThat(new SavedPki().readCsr(der))
                .isEqualTo(new Csr(
                        subject, Fixtures.WWW, key.publicKey(), Fixtures.SERVER, Digest.SHA512, true, Csr.Extras.NONE));
    }
}
