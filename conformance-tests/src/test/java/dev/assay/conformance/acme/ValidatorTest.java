package dev.assay.conformance.acme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.assay.adapters.http.challenge.Dns;
import dev.assay.adapters.http.challenge.NetworkValidator;
import dev.assay.conformance.support.LocalDns;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.Challenge;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.out.acme.ChallengeValidator;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The validator's bounds, against servers on loopback. */
class ValidatorTest {
    private static final String HOST = "host.example.com";
    private static final String KEY_AUTHORIZATION = "token.thumbprint";
    private static final LocalDns dns = LocalDns.start("example.com").loopback(HOST, "next.example.com");

    private final AtomicInteger requests = new AtomicInteger();
    private volatile HttpHandler handler = Stage.text(KEY_AUTHORIZATION);
    private HttpServer web;
    private HttpsServer tls;
    private boolean allowLoopback = true;
    private Duration limit = ChallengeValidator.TIME_LIMIT;

    @BeforeEach
    void start() throws IOException {
        web = Stage.serve(0, exchange -> {
            requests.incrementAndGet();
            handler.handle(exchange);
        });
        tls = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    }

    @AfterEach
    void stop() {
        web.stop(0);
        tls.stop(0);
    }

    @AfterAll
    static void stopDns() {
        dns.close();
    }

    /** The problem's short type and its detail, or "valid". */
    private String validate(ChallengeType type, String host) {
        ChallengeSettings settings = new ChallengeSettings(
                Set.of(type),
                web.getAddress().getPort(),
                tls.getAddress().getPort(),
                List.of(new ChallengeSettings.Resolver(IpAddress.parse("127.0.0.1"), dns.port())),
                allowLoopback,
                List.of(),
                false);
        try {
            new NetworkValidator(settings, new Dns(settings.resolvers()), limit)
                    .validate(new Challenge(type, host, "token", "thumbprint", ""));
            return "valid";
        } catch (AcmeException e) {
            return e.problem().type().toString().replace(AcmeUser.ERROR, "") + ": " + e.getMessage();
        }
    }

    private String http(HttpHandler answer) {
        handler = answer;
        return validate(ChallengeType.HTTP_01, HOST);
    }

    private static HttpHandler redirect(int status, String location) {
        return exchange -> {
            exchange.getResponseHeaders().set("Location", location);
            exchange.sendResponseHeaders(status, -1);
        };
    }

    @Test
    void theBodyMustMatchAndIsNeverEchoed() {
        assertThat(http(Stage.text(KEY_AUTHORIZATION + " \r\n"))).isEqualTo("valid");
        assertThat(http(Stage.text("private-text")))
                .startsWith("incorrectResponse")
                .doesNotContain("private-text");
        assertThat(http(Stage.text(KEY_AUTHORIZATION + " ".repeat(2000)))).contains("limit of 1024 bytes");
        assertThat(http(exchange -> exchange.sendResponseHeaders(404, -1)))
                .startsWith("unauthorized")
                .contains("404");
    }

    @Test
    void loopbackIsNotContactedUnlessAllowed() {
        allowLoopback = false;

        assertThat(validate(ChallengeType.HTTP_01, HOST))
                .startsWith("connection")
                .contains("challenges.allow_loopback");
        assertThat(validate(ChallengeType.TLS_ALPN_01, "127.0.0.1")).contains("challenges.allow_loopback");
        assertThat(requests).hasValue(0);
    }

    @Test
    void redirectsAreBoundedAndKeepToTheTwoPorts() throws Exception {
        serveTls("http/1.1", false, "", HOST);
        String secure = "https://next.example.com:" + tls.getAddress().getPort() + "/moved";

        assertThat(http(redirect(308, "/again"))).contains("limit of 10");
        assertThat(requests).hasValue(11);
        assertThat(http(redirect(301, secure))).isEqualTo("valid");
        assertThat(http(redirect(303, secure))).contains("status 303");
        assertThat(http(redirect(302, secure.replace("https", "http")))).contains("are followed");
        assertThat(http(redirect(302, secure.replace("https", "ftp")))).contains("something other");
    }

    @Test
    void aBodyThatTricklesIsCutOff() {
        limit = Duration.ofSeconds(1);

        String result = http(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            for (int i = 0; i < 100; i++) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        });

        assertThat(result).startsWith("connection").contains("limit of 1 seconds");
    }

    @Test
    void doubtInDnsFails() {
        dns.add("_acme-challenge.loop.example.com", "CNAME", "_acme-challenge.loop.example.com.");

        assertThat(validate(ChallengeType.DNS_01, "loop.example.com")).startsWith("dns");
        assertThat(validate(ChallengeType.DNS_01, HOST)).contains("has no TXT record");
        assertThat(validate(ChallengeType.HTTP_01, "missing.example.com")).contains("no A or AAAA record");
    }

    @ParameterizedTest
    @CsvSource({
        "host.example.com, acme-tls/1, true,  token.thumbprint, HOST.example.com,                  valid",
        "127.0.0.1,        acme-tls/1, true,  token.thumbprint, 127.0.0.1,                         valid",
        "host.example.com, h2,         true,  token.thumbprint, host.example.com,                  tls",
        "host.example.com, acme-tls/1, false, token.thumbprint, host.example.com,                  incorrectResponse",
        "host.example.com, acme-tls/1, true,  token.another,    host.example.com,                  incorrectResponse",
        "host.example.com, acme-tls/1, true,  token.thumbprint, next.example.com,                  incorrectResponse",
        "host.example.com, acme-tls/1, true,  token.thumbprint, host.example.com next.example.com, incorrectResponse"
    })
    void tlsAlpnTakesOnlyTheExactCertificate(
            String host, String protocol, boolean critical, String digested, String names, String expected)
            throws Exception {
        serveTls(protocol, critical, digested, names.split(" ", -1));

        assertThat(validate(ChallengeType.TLS_ALPN_01, host)).startsWith(expected);
    }

    private void serveTls(String protocol, boolean critical, String digested, String... names) throws Exception {
        KeyPair key = SigningKey.p256().pair();
        X500Name subject = new X500Name("CN=challenge");
        Date now = Date.from(Instant.now());
        GeneralName[] sans = Stream.of(names)
                .map(name -> new GeneralName(
                        IpAddress.parse(name) == null ? GeneralName.dNSName : GeneralName.iPAddress, name))
                .toArray(GeneralName[]::new);
        X509Certificate certificate = new JcaX509CertificateConverter()
                .getCertificate(
                        new JcaX509v3CertificateBuilder(subject, BigInteger.ONE, now, now, subject, key.getPublic())
                                .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(sans))
                                .addExtension(
                                        new ASN1ObjectIdentifier("1.3.6.1.5.5.7.1.31"),
                                        critical,
                                        new DEROctetString(Sha256.of(digested.getBytes(UTF_8))))
                                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(key.getPrivate())));
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setKeyEntry("key", key.getPrivate(), new char[0], new X509Certificate[] {certificate});
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(store, new char[0]);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        tls.setHttpsConfigurator(new HttpsConfigurator(context) {
            @Override
            public void configure(HttpsParameters parameters) {
                SSLParameters chosen = context.getDefaultSSLParameters();
                chosen.setApplicationProtocols(new String[] {protocol});
                parameters.setSSLParameters(chosen);
            }
        });
        tls.createContext("/", exchange -> {
            try (exchange) {
                Stage.text(KEY_AUTHORIZATION).handle(exchange);
            }
        });
        tls.start();
    }
}
