package dev.assay.adapters.pki;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.decision.Violation;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.request.CertificateRequest;
import dev.assay.domain.request.ExtendedKeyUsage;
import dev.assay.domain.request.KeyUsage;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Subject;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.request.Usages;
import dev.assay.ports.out.pki.CaMaterial;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstrainedChainTest {
    private static final BuiltInCas CAS = new BuiltInCas();

    private static Openssl openssl;

    @BeforeAll
    static void makeCas(@TempDir Path directory) {
        openssl = new Openssl(directory);
        openssl.write("ca.cnf", "[req]\ndistinguished_name=dn\n[dn]\n[ours]\nO=Example\n");
        make("top", "-addext nameConstraints=critical,excluded;DNS:top.example.com");
        String below = "-CA top.crt -CAkey top.key -addext authorityKeyIdentifier=keyid -addext ";
        make(
                "names",
                below + "nameConstraints=critical,permitted;DNS:example.com,permitted;DNS:.example.org"
                        + ",excluded;DNS:secret.example.com,permitted;IP:10.0.0.0/255.0.0.0"
                        + ",permitted;email:example.com,permitted;URI:.example.com");
        make("subjects", below + "nameConstraints=critical,permitted;dirName:ours");
        make("clients", below + "extendedKeyUsage=clientAuth");
        make("garbled", below + "2.5.29.30=DER:30:03:02:01:01");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            names,    ,        ,              dns:example.com,                 serverAuth,
            names,    ,        ,              dns:*.www.example.com,           serverAuth,
            names,    ,        ,              dns:www.example.org,             serverAuth,
            names,    ,        ,              dns:example.org,                 serverAuth, sans
            names,    ,        ,              dns:badexample.com,              serverAuth, sans
            names,    ,        ,              dns:example.com dns:example.net, serverAuth, sans
            names,    ,        ,              dns:a.secret.example.com,        serverAuth, sans
            names,    ,        ,              dns:a.top.example.com,           serverAuth, sans
            names,    ,        ,              ip:10.1.2.3,                     serverAuth,
            names,    ,        ,              ip:11.1.2.3,                     serverAuth, sans
            names,    ,        ,              ip:2001:db8::1,                  serverAuth, sans
            names,    ,        ,              email:a@example.com,             clientAuth,
            names,    ,        ,              email:a@sub.example.com,         clientAuth, sans
            names,    ,        ,              uri:spiffe://a.example.com/web,  clientAuth,
            names,    ,        ,              uri:spiffe://example.net/web,    clientAuth, sans
            names,    ,        Build agent,   ip:10.1.2.3,                     clientAuth,
            names,    ,        10.1.2.3,      ip:10.1.2.3,                     serverAuth, subject.common_name
            names,    ,        a.example.net, ip:10.1.2.3,                     clientAuth, subject.common_name
            subjects, Example, Web,           dns:example.net,                 serverAuth,
            subjects, Other,   Web,           dns:example.net,                 serverAuth, csr
            subjects, ,        ,              dns:example.net,                 serverAuth,
            clients,  ,        ,              dns:example.net,                 clientAuth,
            clients,  ,        ,              dns:example.net,                 serverAuth, extended_key_usage
            garbled,  ,        ,              dns:example.net,                 serverAuth, certificate_authority
            """)
    void deniesJustWhatOpensslRefuses(
            String name, String organization, String commonName, String sans, String purpose, String deniedAt) {
        CaMaterial ca =
                CAS.importCa(openssl.read(name + ".crt", "top.crt"), openssl.read(name + ".key"), null, Instant.now());
        Subject subject = commonName == null ? Subject.EMPTY : Fixtures.named(commonName);
        CertificateRequest request = Fixtures.request(
                organization == null ? subject : subject.with(SubjectField.ORGANIZATION, organization),
                Stream.of(sans.split(" ")).map(San::parse).toList(),
                Fixtures.p256().publicKey(),
                new Usages(Set.of(KeyUsage.DIGITAL_SIGNATURE), Set.of(ExtendedKeyUsage.parse(purpose)), false));

        Optional<Violation> denial = CAS.constraintsOf(ca.chain()).orElseThrow().check(request);
        Openssl.Result verdict =
                openssl.verify(Fixtures.issue(ca, request), "-purpose ssl" + purpose.replace("Auth", ""));

        assertThat(denial.map(Violation::field)).isEqualTo(Optional.ofNullable(deniedAt));
        assertThat(verdict.exit() == 0).as(verdict.output()).isEqualTo(deniedAt == null);
    }

    @Test
    void aChainOfAssaysOwnHasNothingToCheck() {
        assertThat(CAS.constraintsOf(Fixtures.issuingCa(KeyAlgorithm.EC_P256).chain()))
                .isEmpty();
    }

    private static void make(String name, String options) {
        openssl.run("req -x509 -config ca.cnf -nodes -days 30 -newkey ec -pkeyopt ec_paramgen_curve:P-256"
                + " -keyout %1$s.key -out %1$s.crt -subj /O=Example/CN=%1$s %2$s".formatted(name, options)
                + " -addext basicConstraints=critical,CA:TRUE -addext keyUsage=critical,keyCertSign"
                + " -addext subjectKeyIdentifier=hash");
    }
}
