package dev.assay.adapters.pki;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.request.Subject;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.out.pki.CaMaterial;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    private static final String EC = "-newkey ec -pkeyopt ec_paramgen_curve:P-256";

    private static Openssl openssl;

    @BeforeAll
    static void makeCas(@TempDir Path directory) {
        openssl = new Openssl(directory);
        openssl.write("old.cnf", "[req]\ndistinguished_name=dn\nstring_mask=default\n[dn]\n");
        make("top", "-newkey rsa:2048 -subj /CN=Top -addext basicConstraints=critical,CA:TRUE");
        // Not as Assay would write it: other string types, another order, a multi-valued RDN, unknown attributes.
        make(
                "ca",
                EC + " -CA top.crt -CAkey top.key -multivalue-rdn -subj /CN=Old+OU=PKI/DC=example/O=A&B/C=GB"
                        + " -addext basicConstraints=critical,CA:TRUE,pathlen:0 -addext authorityKeyIdentifier=keyid");
        make("deep", EC + " -CA ca.crt -CAkey ca.key -subj /CN=Deep -addext basicConstraints=critical,CA:TRUE");
        make("server", EC + " -subj /CN=Server -addext basicConstraints=CA:FALSE");
        make("small", "-newkey rsa:1024 -subj /CN=Small -addext basicConstraints=critical,CA:TRUE");
    }

    private static void make(String name, String options) {
        openssl.run(
                "req -x509 -config old.cnf -nodes -days 30 -keyout %s.key -out %s.crt %s".formatted(name, name, options)
                        + " -addext keyUsage=critical,keyCertSign -addext subjectKeyIdentifier=hash");
    }

    @Test
    void anImportedCaSignsUnderItsOwnNameByteForByte() {
        CaMaterial ca = new BuiltInCas()
                .importCa(openssl.read("top.crt", "server.crt", "ca.crt"), openssl.read("ca.key"), null, Instant.now());

        List<Bytes> chain = Fixtures.issue(
                ca,
                Fixtures.request(Subject.EMPTY, Fixtures.WWW, Fixtures.p256().publicKey(), Fixtures.SERVER));

        assertThat(chain).hasSize(3);
        assertThat(openssl.verify(chain, "").output()).isEqualTo("leaf.pem: OK\n");
        assertThat(field(chain.get(0), 3)).isEqualTo(field(chain.get(1), 5));
    }

    @ParameterizedTest
    @CsvSource({"PEM, PKCS7", "PEM, CERTIFICATE", "DER,"})
    void aChainIsReadFromAPkcs7Bundle(String form, String label) {
        openssl.run("crl2pkcs7 -nocrl -certfile top.crt -certfile ca.crt -out chain.p7b -outform " + form);
        byte[] saved = openssl.read("chain.p7b");
        // Windows' web enrolment labels its bundles as certificates.
        byte[] bundle = label == null
                ? saved
                : new String(saved, UTF_8).replace(" PKCS7-", " " + label + "-").getBytes(UTF_8);

        assertThat(new SavedPki().readCertificates(bundle))
                .containsExactlyInAnyOrderElementsOf(
                        new SavedPki().readCertificates(openssl.read("top.crt", "ca.crt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1"})
    void aCaIsReadFromAPkcs12File(String encryption) {
        openssl.run("pkcs12 -export -in ca.crt -inkey ca.key -certfile top.crt -passout pass:open -out ca.pfx "
                + encryption);
        byte[] saved = openssl.read("ca.pfx");
        byte[] pem = Pkcs12.unpack(saved, new Secret("open"));

        assertThat(new BuiltInCas().importCa(pem, pem, null, Instant.now()))
                .isEqualTo(new BuiltInCas()
                        .importCa(openssl.read("ca.crt", "top.crt"), openssl.read("ca.key"), null, Instant.now()));
        assertThatThrownBy(() -> Pkcs12.unpack(saved, null)).hasMessage(PrivateKeys.NO_PASSPHRASE);
        assertThatThrownBy(() -> Pkcs12.unpack(saved, new Secret("shut"))).hasMessageContaining("passphrase is wrong");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ca.crt top.crt,          server.key, 0,  does not match
            ca.crt,                  ca.key,     0,  add its issuer "CN=Top"
            server.crt,              server.key, 0,  is not a CA
            deep.crt ca.crt top.crt, deep.key,   0,  path length
            small.crt,               small.key,  0,  at least 2048 bits
            ca.crt top.crt,          ca.key,     31, expired at
            ca.crt top.crt,          ca.key,     -1, is not valid before
            ca.key,                  ca.crt,     0,  'a private key, not a certificate'
            """)
    void aCaThatCouldNotIssueIsRefused(String certificates, String key, int daysFromNow, String cause) {
        Instant now = Instant.now().plus(Duration.ofDays(daysFromNow));

        assertThatThrownBy(() -> new BuiltInCas()
                        .importCa(openssl.read(certificates.split(" ", -1)), openssl.read(key), null, now))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static byte[] field(Bytes certificate, int index) {
        return Der.elements(Der.elements(certificate.toArray()).get(0)).get(index);
    }
}
