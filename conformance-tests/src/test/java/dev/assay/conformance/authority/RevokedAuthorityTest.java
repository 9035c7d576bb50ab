package dev.assay.conformance.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.assay.adapters.pki.KeyPairs;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.ServerIdentity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevokedAuthorityTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final LiveServer server = LiveServer.shared();

    @TempDir
    Path directory;

    @Test
    void theRootPublishesItAndTheCaIssuesNoMoreUntilItIsRotated() throws Exception {
        server.assay("ca", "create", "fallen").succeeded();
        Issued issued = Issued.save(directory, server, order("fallen").expect(201));
        issued.verifyWithCrls().succeeded();
        assertThat(ocspOfIssuer(issued)).contains(": good");

        server.admin().post("/api/v1/cas/fallen/revoke", "").expect(400);
        Run revoked =
                server.assay("ca", "revoke", "fallen", "--reason", "superseded").succeeded();

        assertThat(revoked.out()).containsPattern("revocation: .* superseded");
        assertThat(revoked.err()).isEmpty();
        assertThat(ocspOfIssuer(issued)).contains(": revoked", "Reason: superseded");
        assertThat(order("fallen").expect(403).at("/decision/violations/0/code").asText())
                .isEqualTo("revoked_certificate_authority");
        assertThat(server.assay("ca", "make-default", "fallen").exited(1).err()).contains("is revoked");
        server.admin()
                .post("/api/v1/cas/fallen/revoke", Map.of("reason", "unspecified"))
                .expect(409);
        await().atMost(PATIENCE).until(() -> issued.ocsp().contains("Reason: cessationOfOperation"));
        issued.openssl("crl", "-in", issued.issuerCrlUrl(), "-out", "root.crl").succeeded();
        assertThat(issued.openssl(
                                "verify",
                                "-crl_check",
                                "-CRLfile",
                                "root.crl",
                                "-CAfile",
                                issued.root(),
                                issued.chain())
                        .exited(2)
                        .err())
                .contains("certificate revoked");

        server.assay("ca", "rotate", "fallen").succeeded();
        Issued.save(directory, server, order("fallen").expect(201))
                .verifyWithCrls()
                .succeeded();
    }

    @Test
    void aKeyFromElsewhereFallsWithThoseBelowItAndCannotComeBack() throws Exception {
        String newCa = "req -x509 -days 30 -subj /CN=Elsewhere -addext keyUsage=keyCertSign,cRLSign -out ca.pem ";
        openssl(newCa + "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ca.key");
        List<Object> files =
                List.of("--certificate", directory.resolve("ca.pem"), "--key", directory.resolve("ca.key"));
        String root = server.assay("ca", "import", "elsewhere", files, "--format", "json")
                .succeeded()
                .json()
                .path("key_id")
                .asText();
        server.assay("ca", "rotate", "elsewhere").succeeded();

        assertThat(server.assay("ca", "revoke", "elsewhere", "--key-id", "00", "--reason", "superseded")
                        .exited(2)
                        .err())
                .contains(root);
        assertThat(server.assay("ca", "revoke", "elsewhere", "--key-id", root, "--reason", "keyCompromise")
                        .succeeded()
                        .err())
                .contains("no key above \"CN=Elsewhere\"");

        order("elsewhere").expect(403);
        openssl(newCa + "-key ca.key");
        assertThat(server.assay("ca", "import", "again", files).exited(2).err()).contains("is revoked");
        assertThat(server.assay("ca", "rotate", "elsewhere").exited(2).err()).contains("is revoked");
        openssl("req -new -key ca.key -subj /CN=fallen.example.com -out leaf.csr");
        assertThat(server.admin()
                        .order(Files.readString(directory.resolve("leaf.csr")))
                        .expect(403)
                        .toString())
                .contains("compromised_key");
    }

    @Test
    void theServersOwnCaIsRotatedFirstAndTheServerThenTakesANewCertificate() throws Exception {
        try (LiveServer own = LiveServer.start(directory.resolve("data"))) {
            String key = own.admin()
                    .get("/api/v1/cas/default")
                    .expect(200)
                    .path("key_id")
                    .asText();
            X509Certificate before = presented(own);
            List<String> revoke = List.of("ca", "revoke", "default", "--key-id", key, "--reason", "keyCompromise");

            assertThat(own.assay(revoke).exited(1).err()).contains("rotate the CA");
            own.assay("ca", "rotate", "default").succeeded();
            own.assay(revoke).succeeded();

            await().atMost(PATIENCE)
                    .until(() -> !presented(own).getIssuerX500Principal().equals(before.getIssuerX500Principal()));
            own.admin().order(Csrs.of("fallen.example.com")).expect(201);
        }
    }

    @Test
    void aServerWhoseCaHasExpiredSaysHowToGoOn() {
        Clock late = Clock.offset(Clock.systemUTC(), Duration.ofDays(ManageAuthorities.ISSUING_DAYS + 1));
        ServerIdentity identity =
                new ServerIdentity(server.graph().authorities(), new KeyPairs(), null, late, new SecureRandom());

        assertThatThrownBy(() -> identity.issue(Set.of("localhost"))).hasMessageContaining("assay ca rotate default");
    }

    private static X509Certificate presented(LiveServer server) throws IOException {
        try (SSLSocket socket = (SSLSocket) Api.trusting(server.data().root())
                .getSocketFactory()
                .createSocket(server.url().getHost(), server.url().getPort())) {
            return (X509Certificate) socket.getSession().getPeerCertificates()[0];
        }
    }

    private static String ocspOfIssuer(Issued issued) {
        return issued.openssl(
                        "ocsp",
                        "-CAfile",
                        issued.root(),
                        "-issuer",
                        LiveServer.shared().data().root(),
                        "-cert",
                        issued.chain(),
                        "-url",
                        issued.ocspUrl())
                .succeeded()
                .out();
    }

    private void openssl(String line) {
        Programs.tool(directory, "openssl", List.of(line.split(" ", -1))).succeeded();
    }

    private Api.Answer order(String ca) {
        return server.admin()
                .post("/api/v1/orders", Map.of("csr", Csrs.of("fallen.example.com"), "certificate_authority", ca));
    }
}
