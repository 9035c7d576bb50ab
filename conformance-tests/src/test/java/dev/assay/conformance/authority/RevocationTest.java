package dev.assay.conformance.authority;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.domain.text.Pem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1OctetString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevocationTest {
    private final LiveServer server = LiveServer.shared();
    private final Api admin = server.admin();

    @TempDir
    Path directory;

    @Test
    void opensslSeesARevocationByCrlAndOcsp() throws Exception {
        Issued revoked = issue(admin, Csrs.of("gone.revocation.example.com"));
        Issued kept = issue(admin, Csrs.of("kept.revocation.example.com"));
        revoked.verifyWithCrls().succeeded();
        assertThat(revoked.ocsp()).contains(": good");
        X509CRL before = crl(revoked.crlUrl());

        server.assay("certificate", "revoke", revoked.serial(), "--reason", "superseded")
                .succeeded();

        assertThat(revoked.verifyWithCrls().exited(2).err()).contains("certificate revoked");
        assertThat(revoked.ocsp("-sha256")).contains(": revoked", "Reason: superseded");
        assertThat(number(crl(revoked.crlUrl()))).isGreaterThan(number(before));
        kept.verifyWithCrls().succeeded();
        assertThat(kept.ocsp()).contains(": good");
        revoked.revoke(admin, "cessationOfOperation").expect(409);
    }

    @Test
    void aRevocationIsInItsOwnShardAndTheCompleteCrlOnly() throws Exception {
        Issued issued = issue(admin, Csrs.of("shard.revocation.example.com"));
        issued.revoke(admin, "unspecified").expect(200);
        BigInteger serial = new BigInteger(issued.serial(), 16);
        String key = issued.crlUrl().replaceFirst("/[0-9]+\\.crl$", "");

        assertThat(crl(issued.crlUrl()).getRevokedCertificate(serial).hasExtensions())
                .isFalse();
        assertThat(crl(key + ".crl").getRevokedCertificate(serial)).isNotNull();
        assertThat(crl(key + "/" + ((serial.intValue() + 1) & 255) + ".crl").getRevokedCertificate(serial))
                .isNull();
        assertThat(Stream.of(key + "/256.crl", key + "/x.crl", key + "0.crl"))
                .allSatisfy(url -> assertThat(get(url).statusCode()).isEqualTo(404));
    }

    @Test
    void ocspNeverCallsAStrangerGood() throws Exception {
        Issued issued = issue(admin, Csrs.of("ocsp.revocation.example.com"));
        String url = issued.ocspUrl();
        Run stranger = issued.openssl(
                "ocsp", "-CAfile", issued.root(), "-issuer", issued.chain(), "-serial", "7", "-url", url);
        Run otherIssuer = issued.openssl(
                "ocsp", "-noverify", "-issuer", server.data().root(), "-serial", "0x" + issued.serial(), "-url", url);
        Run noIssuer = issued.openssl("ocsp", "-issuer", issued.leaf(), "-serial", "7", "-url", url);

        assertThat(stranger.out()).contains("7: unknown");
        assertThat(otherIssuer.out()).contains(": unknown");
        assertThat(noIssuer.out()).contains("unauthorized");
        assertThat(get(url + "/not-base64").body()).containsExactly(0x30, 3, 0x0a, 1, 1);
    }

    @Test
    void ocspReadsAGetWithOrWithoutEscapes() throws Exception {
        Issued issued = issue(admin, Csrs.of("get.revocation.example.com"));
        Path request = directory.resolve("request.der");
        String slashesAndPluses = "0x7f" + "ff".repeat(6) + "fbefbe".repeat(2) + "00fbefbefbefbe";
        issued.openssl(
                        "ocsp",
                        "-issuer",
                        issued.chain(),
                        "-cert",
                        issued.leaf(),
                        "-serial",
                        slashesAndPluses,
                        "-reqout",
                        request)
                .succeeded();
        String base64 = Base64.getEncoder().encodeToString(Files.readAllBytes(request));
        assertThat(base64).contains("//");

        for (String path : List.of(base64, URLEncoder.encode(base64, UTF_8))) {
            Path response = Files.write(
                    directory.resolve("response.der"),
                    get(issued.ocspUrl() + "/" + path).body());
            assertThat(issued.openssl("ocsp", "-respin", response, "-noverify", "-resp_text")
                            .out())
                    .contains("Cert Status: good", "Cert Status: unknown");
        }
    }

    @Test
    void nothingElseIsServedWithoutTls() {
        String plain = server.url().toString().replace("https:", "http:");

        assertThat(Stream.of("/roots.pem", "/api/v1/orders", "/crl/../roots.pem"))
                .allSatisfy(path -> assertThat(get(plain + path).statusCode()).isIn(400, 404));
    }

    @Test
    void aCompromisedKeyIsBannedForEveryoneAndAnAdministratorRevokesItsOtherCertificates() throws Exception {
        String csr = Csrs.of("leaked.revocation.example.com");
        Api first = admin.asCourier("leaked-1", "leaked.revocation.example.com");
        Api second = admin.asCourier("leaked-2", "leaked.revocation.example.com");
        Issued issued = issue(first, csr);
        Issued sameKey = issue(second, csr);

        issued.revoke(first, "keyCompromise").expect(200);

        assertThat(first.order(csr)
                        .expect(403)
                        .at("/decision/violations/0/code")
                        .asText())
                .isEqualTo("compromised_key");
        assertThat(first.post("/api/v1/decisions", Map.of("csr", csr)).body()).contains("compromised_key");
        second.order(csr).expect(403);
        admin.order(csr).expect(403);
        assertThat(sameKey.ocsp()).contains(": good");

        issued.revoke(admin, "keyCompromise").expect(200);

        assertThat(sameKey.ocsp()).contains(": revoked", "Reason: keyCompromise");
        issued.revoke(admin, "keyCompromise").expect(409);
        first.order(Csrs.of("leaked.revocation.example.com")).expect(201);
    }

    @Test
    void aRotatedKeyGoesOnPublishingRevocations() throws Exception {
        server.assay("ca", "create", "rotating", "--key-algorithm", "ec-p384").succeeded();
        Map<String, String> order =
                Map.of("csr", Csrs.of("rotate.revocation.example.com"), "certificate_authority", "rotating");
        Issued old = Issued.save(
                directory, server, admin.post("/api/v1/orders", order).expect(201));

        JsonNode ca = server.assay("ca", "rotate", "rotating", "--format", "json")
                .succeeded()
                .json();
        Issued fresh = Issued.save(
                directory, server, admin.post("/api/v1/orders", order).expect(201));
        old.revoke(admin, "superseded").expect(200);

        assertThat(Files.readString(fresh.chain()))
                .isEqualTo(ca.path("chain_pem").asText())
                .isNotEqualTo(Files.readString(old.chain()));
        assertThat(fresh.text()).contains("ecdsa-with-SHA384");
        fresh.verifyWithCrls().succeeded();
        assertThat(old.verifyWithCrls().exited(2).err()).contains("certificate revoked");
        assertThat(old.ocsp()).contains(": revoked");
        assertThat(crl(ca.at("/retired_keys/0/crl_url").asText()).getRevokedCertificates())
                .hasSize(1);
    }

    @Test
    void anIntermediateUnderAnOfflineRootIsRotatedByImport() throws Exception {
        newCa("root");
        newCa("first", "-CA", "root.pem", "-CAkey", "root.key");
        newCa("second", "-CA", "root.pem", "-CAkey", "root.key");
        server.assay("ca", "import", "offline", files("first")).succeeded();
        Map<String, String> order =
                Map.of("csr", Csrs.of("offline.revocation.example.com"), "certificate_authority", "offline");
        Issued old = Issued.save(
                directory, server, admin.post("/api/v1/orders", order).expect(201));

        assertThat(server.assay("ca", "rotate", "offline").exited(2).err()).contains("--certificate");
        assertThat(server.assay("ca", "rotate", "default", files("second"))
                        .exited(2)
                        .err())
                .contains("root.pem");
        server.assay("ca", "rotate", "offline", files("second")).succeeded();
        old.revoke(admin, "superseded").expect(200);

        Issued fresh = Issued.save(
                directory, server, admin.post("/api/v1/orders", order).expect(201));
        assertThat(fresh.text()).containsPattern("Issuer: CN ?= ?second");
        assertThat(fresh.ocsp()).contains(": good");
        assertThat(old.openssl(
                                "verify",
                                "-crl_check",
                                "-crl_download",
                                "-CAfile",
                                old.root(),
                                "-untrusted",
                                old.chain(),
                                old.leaf())
                        .err())
                .contains("certificate revoked");
    }

    @Test
    void aShardStillCoversCertificatesThatNameAnEarlierAddress() throws Exception {
        Path data = Files.createDirectory(directory.resolve("data"));
        Files.writeString(data.resolve("assay.yaml"), "revocation_url: http://old.example.com/pki/\n");
        Issued issued;
        try (LiveServer before = LiveServer.start(data)) {
            issued = Issued.save(
                    directory,
                    before,
                    before.admin().order(Csrs.of("moved.example.com")).expect(201));
            issued.revoke(before.admin(), "superseded").expect(200);
        }
        assertThat(issued.crlUrl()).startsWith("http://old.example.com/pki/crl/");
        Files.writeString(data.resolve("assay.yaml"), "");

        try (LiveServer after = LiveServer.start(data)) {
            String url =
                    issued.crlUrl().replace("old.example.com/pki", after.url().getAuthority());
            Path crl = Files.writeString(directory.resolve("crl.pem"), Pem.encode("X509 CRL", get(url).body()));
            assertThat(issued.openssl(
                                    "verify",
                                    "-crl_check",
                                    "-CRLfile",
                                    crl,
                                    "-CAfile",
                                    issued.root(),
                                    "-untrusted",
                                    issued.chain(),
                                    issued.leaf())
                            .err())
                    .contains("certificate revoked");
        }
    }

    private void newCa(String name, String... issuer) {
        Programs.tool(
                        directory,
                        "openssl",
                        List.of("req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 365".split(" ")),
                        List.of("-subj", "/CN=" + name, "-keyout", name + ".key", "-out", name + ".pem"),
                        List.of("-addext", "keyUsage=critical,keyCertSign,cRLSign"),
                        List.of(issuer))
                .succeeded();
    }

    private List<String> files(String name) {
        return Programs.words(
                List.of("--certificate", directory.resolve(name + ".pem")),
                List.of("--certificate", directory.resolve("root.pem")),
                List.of("--key", directory.resolve(name + ".key")));
    }

    private Issued issue(Api requester, String csr) throws IOException {
        return Issued.save(directory, server, requester.order(csr).expect(201));
    }

    private HttpResponse<byte[]> get(String url) {
        return admin.http()
                .sendAsync(
                        HttpRequest.newBuilder(URI.create(url))
                                .timeout(Duration.ofMinutes(1))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    private X509CRL crl(String url) throws GeneralSecurityException {
        return (X509CRL) CertificateFactory.getInstance("X.509").generateCRL(new ByteArrayInputStream(get(url).body()));
    }

    private static BigInteger number(X509CRL crl) {
        return ASN1Integer.getInstance(ASN1OctetString.getInstance(crl.getExtensionValue("2.5.29.20"))
                        .getOctets())
                .getValue();
    }
}
