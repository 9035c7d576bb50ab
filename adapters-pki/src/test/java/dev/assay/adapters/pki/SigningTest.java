package dev.assay.adapters.pki;

import static dev.assay.adapters.pki.Fixtures.NOW;
import static dev.assay.adapters.pki.Fixtures.SERVER;
import static dev.assay.adapters.pki.Fixtures.WWW;
import static dev.assay.adapters.pki.Fixtures.issue;
import static dev.assay.adapters.pki.Fixtures.named;
import static dev.assay.adapters.pki.Fixtures.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.Csr;
import dev.assay.domain.request.Digest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.NameConstraints;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.domain.request.Validity;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.CaMaterial;
import dev.assay.ports.out.pki.CertificateSigner;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SigningTest {
    private static final CaMaterial CA = Fixtures.issuingCa(KeyAlgorithm.EC_P256);
    private static final SubjectKey KEY = Fixtures.p256().publicKey();
    private static final Usages AUTHORITY = new Usages(Set.of(KeyUsage.KEY_CERT_SIGN), Set.of(), true);
    private static final Validity MONTH = Validity.ofDays(NOW, 30);

    private Openssl openssl;

    @BeforeEach
    void start(@TempDir Path directory) {
        openssl = new Openssl(directory);
    }

    @ParameterizedTest
    @EnumSource(names = {"EC_P256", "EC_P384", "EC_P521", "RSA_2048", "ED25519"})
    void everyKindOfCaSignsExactlyTheRequestForEveryKindOfKey(KeyAlgorithm caKey) {
        CaMaterial ca = Fixtures.issuingCa(caKey);
        Subject subject = named("www.example.com")
                .with(SubjectField.COUNTRY, "CH")
                .with(SubjectField.ORGANIZATION, "#Zürcher, \"AG\" + 株式会社");
        List<San> sans = List.of(
                San.dns("www.example.com"),
                San.ip("10.0.0.1"),
                San.ip("2001:db8::1"),
                San.email("a@example.com"),
                San.uri("spiffe://example.org/a"));
        for (KeyAlgorithm kind : List.of(KeyAlgorithm.EC_P384, KeyAlgorithm.RSA_2048, KeyAlgorithm.ED25519)) {
            CertificateRequest request =
                    request(subject, sans, Fixtures.key(kind).publicKey(), SERVER);

            List<Bytes> chain = issue(ca, request);

            assertAccepted(chain, "-purpose sslserver -verify_hostname www.example.com");
            Chains.verify(chain);
            ParsedCertificate read = X509.of(chain.get(0)).parsed();
            assertThat(read.content())
                    .isEqualTo(new Csr(
                            subject, sans, request.key(), SERVER, read.content().digest(), true, Csr.Extras.NONE));
            assertThat(read.validity()).isEqualTo(request.validity());
            assertThat(read.issuerName()).isEqualTo("CN=Issuing");
        }
    }

    @ParameterizedTest
    @CsvSource({"EC_P256, SHA1, SHA256", "EC_P256, SHA512, SHA512", "EC_P384, SHA256, SHA384", "ED25519, SHA256, SHA512"
    })
    void signsWithTheDigestAskedForOrAStrongerOne(KeyAlgorithm caKey, Digest asked, Digest used) {
        List<Bytes> chain = issue(Fixtures.issuingCa(caKey), request(named("a"), WWW, KEY, SERVER, null, MONTH, asked));

        assertThat(X509.of(chain.get(0)).parsed().content().digest()).isEqualTo(used);
        assertAccepted(chain, "");
    }

    @Test
    void theNamesAreCriticalOnlyWhenTheSubjectIsEmpty() {
        List<Bytes> bare = issue(CA, request(Subject.EMPTY, WWW, KEY, SERVER));
        List<Bytes> withSubject = issue(CA, request(named("www.example.com"), WWW, KEY, SERVER));

        assertAccepted(bare, "");
        assertThat(openssl.describe(bare.get(0))).contains("Alternative Name: critical");
        assertThat(openssl.describe(withSubject.get(0)))
                .doesNotContain("Alternative Name: critical", "Extended Key Usage: critical");
    }

    @Test
    void aTimeStampingCertificateIsFitForItsPurpose() {
        Usages usages = new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE), Set.of(ExtendedKeyUsage.TIME_STAMPING), false);

        assertAccepted(issue(CA, request(named("Clock"), List.of(), KEY, usages)), "-purpose timestampsign");
    }

    @ParameterizedTest
    @CsvSource({
        "2049-12-31T23:59:59Z, UTCTIME +:491231235959Z",
        "2050-01-01T00:00:00Z, GENERALIZEDTIME +:20500101000000Z"
    })
    void timesChangeTheirEncodingIn2050(Instant notAfter, String encoded) {
        Validity validity = new Validity(MONTH.notBefore(), notAfter);

        assertAccepted(issue(CA, request(named("a"), WWW, KEY, SERVER, null, validity, Digest.SHA256)), "");
        assertThat(openssl.run("asn1parse -in leaf.pem")).containsPattern(encoded);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            dns:.example.com,   dns:www.example.com,        true
            dns:.example.com,   dns:example.com,            false
            dns:.example.com,   dns:www.example.net,        false
            dns:.example.com,   dns:ca.example.com,         false
            dns:.example.com,   ip:10.1.0.1,                false
            dns:.example.com,   ip:2001:db8::1,             false
            dns:.example.com,   email:a@www.example.com,    false
            dns:.example.com,   email:a@invalid,            false
            dns:.example.com,   uri:https://a.example.com/, false
            ip:10.1.0.0/17,     ip:10.1.127.1,              true
            ip:10.1.0.0/17,     ip:10.1.128.1,              false
            ip:10.1.0.0/17,     ip:2001:db8::1,             false
            ip:10.1.0.0/17,     dns:www.example.com,        false
            ip:10.1.0.0/17,     dns:a.invalid,              false
            email:example.com,  email:a@example.com,        true
            email:example.com,  email:a@example.net,        false
            uri:example.org,    uri:spiffe://example.org/a, true
            uri:example.org,    uri:spiffe://example.net/a, false
            """)
    void nameConstraintsBind(String permitted, String name, boolean accepted) {
        NameConstraints constraints =
                new NameConstraints(List.of(San.parse(permitted)), List.of(San.dns("ca.example.com")));
        List<Bytes> chain =
                issue(CA, request(named("Team"), List.of(), KEY, AUTHORITY, constraints, MONTH, Digest.SHA256));
        CaMaterial team = new CaMaterial(chain, Fixtures.p256().privateKey());
        SubjectKey leafKey = Fixtures.key(KeyAlgorithm.ED25519).publicKey();

        Openssl.Result result =
                openssl.verify(issue(team, request(named("Leaf"), List.of(San.parse(name)), leafKey, SERVER)), "");

        assertThat(result.output()).contains(accepted ? "leaf.pem: OK" : "subtree violation");
    }

    @Test
    void aRequestedCaCannotSignAnother() {
        NameConstraints constraints = new NameConstraints(WWW, List.of());
        CertificateRequest request =
                request(named("Team"), List.of(), KEY, AUTHORITY, constraints, MONTH, Digest.SHA256);
        List<Bytes> chain = issue(CA, request);

        assertThat(openssl.describe(chain.get(0))).contains("CA:TRUE, pathlen:0", "Name Constraints: critical");
        assertThatThrownBy(() -> issue(new CaMaterial(chain, Fixtures.p256().privateKey()), request))
                .hasMessageContaining("path length");
    }

    @Test
    void anIssuingCaEndsWithItsParent() {
        BuiltInCas cas = new BuiltInCas();
        CaMaterial root = cas.createRoot(named("Root"), KeyAlgorithm.EC_P256, MONTH, Fixtures.serial());

        CaMaterial issuing = cas.createIssuing(
                root, named("Issuing"), KeyAlgorithm.ED25519, Validity.ofDays(NOW, 90), Fixtures.serial(), null);

        assertThat(X509.of(issuing.chain().get(0)).parsed().validity()).isEqualTo(MONTH);
        assertThat(openssl.describe(issuing.chain().get(0))).contains("CA:TRUE, pathlen:1");
    }

    @Test
    void refusesWhatCouldNotBeWrittenAsAskedOrWouldNotVerify() {
        Validity tooLong = Validity.ofDays(NOW, 16_000);
        Usages signsCertificates = new Usages(Set.of(KeyUsage.KEY_CERT_SIGN), Set.of(), false);

        // The low byte of U+0161 is "a".
        assertThatThrownBy(() -> issue(CA, request(named("a"), List.of(San.dns("pšy.example.com")), KEY, SERVER)))
                .hasMessageContaining("not ASCII");
        assertThatThrownBy(() -> issue(CA, request(named("a\0b"), WWW, KEY, SERVER)))
                .hasMessageContaining("control");
        assertThatThrownBy(() -> issue(CA, request(named("a"), WWW, KEY, SERVER, null, tooLong, Digest.SHA256)))
                .hasMessageContaining("outlives its issuer");
        assertThatThrownBy(() -> issue(CA, request(named("a"), WWW, KEY, signsCertificates)))
                .hasMessageContaining("CA:TRUE");
        assertThatThrownBy(() -> issue(CA, request(Subject.EMPTY, List.of(), KEY, SERVER)))
                .hasMessageContaining("names nobody");
    }

    @Test
    void oneSignerServesManyThreads() {
        CertificateSigner signer = new BuiltInCas().open(CA);
        X509 issuer = X509.of(CA.chain().get(0));

        List<Bytes> signed = IntStream.range(0, 100)
                .parallel()
                .mapToObj(i -> signer.sign(request(named("n" + i), WWW, KEY, SERVER), Fixtures.serial(), null))
                .toList();

        assertThat(signed).hasSize(100).allMatch(each -> X509.of(each).isIssuedBy(issuer));
    }

    @Test
    void aChainWithAnotherCaOfTheSameNameIsBroken() {
        Bytes leaf = issue(CA, request(named("Leaf"), WWW, KEY, SERVER)).get(0);
        Bytes namesake = Fixtures.issuingCa(KeyAlgorithm.EC_P256).chain().get(0);

        assertThatThrownBy(() -> Chains.verify(List.of(leaf, namesake)))
                .hasMessage("certificate 1 of the chain, \"CN=Leaf\", is not signed by the next, \"CN=Issuing\"");
    }

    @Test
    void correttoSignsWhereItIsPresentAndRuns() {
        boolean present = getClass().getResource("/com/amazon/corretto/crypto/provider/Loader.class") != null;
        boolean runs = System.getProperty("os.name").equals("Linux")
                && System.getProperty("os.arch").equals("amd64");

        assertThat(SignatureScheme.ECDSA_SHA256.engine().getProvider().getName())
                .isEqualTo(present && runs ? "AmazonCorrettoCryptoProvider" : "BC");
    }

    private void assertAccepted(List<Bytes> chain, String options) {
        assertThat(openssl.verify(chain, options)).isEqualTo(new Openssl.Result(0, "leaf.pem: OK\n"));
    }
}
