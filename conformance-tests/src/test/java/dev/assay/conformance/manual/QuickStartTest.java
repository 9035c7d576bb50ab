package dev.assay.conformance.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.conformance.support.ServerProcess;
import dev.assay.domain.certificate.Serial;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's commands as they are written, on a copy of the sources that has never been built. */
class QuickStartTest {
    @TempDir
    Path work;

    @Test
    void threeCommandsYieldACertificateThatTlsAcceptsAndAKillDoesNotLose() throws Exception {
        assumeTrue(Files.exists(Programs.CHECKOUT.resolve(".git")), "this is no git checkout");
        List<String> blocks = Manual.blocks("README.md", "sh");
        assertThat(blocks.get(0).lines().map(line -> line.replaceAll(" *#.*", "")))
                .containsExactly("./assay serve", "mvn verify");
        Path clone = cloneWithChanges();
        // The one departure from the README, so that a server of the developer's own on the default port is left alone.
        List<String> serve = List.of("./assay", "serve", "--listen", "127.0.0.1:0");

        try (ServerProcess server = ServerProcess.start(clone, serve)) {
            Programs.run(clone, Map.of(), List.of("sh", "-ec", blocks.get(1))).succeeded();
            String config = Files.readString(clone.resolve("config.yaml"));
            Programs.run(clone, Map.of(), List.of("sh", "-ec", blocks.get(1))).exited(2);
            assertThat(clone.resolve("config.yaml")).hasContent(config);
            server.kill();
        }
        Path files = clone.resolve("certificates/web");
        X509Certificate presented = handshake(files, clone.resolve("assay-data/root.pem"));
        Programs.run(clone, Map.of(), List.of("./courier")).succeeded();

        try (ServerProcess server = ServerProcess.start(clone, serve)) {
            Run list = Programs.run(clone, Map.of(), List.of("./assay", "certificate", "list"));
            assertThat(list.succeeded().out())
                    .as(server.log())
                    .contains(Serial.of(presented.getSerialNumber()).hex());
        }
    }

    /** A clone, with what is not yet committed laid over it. */
    private Path cloneWithChanges() {
        Path clone = work.resolve("assay");
        Programs.tool(work, "git", "clone", "-q", "file://" + Programs.CHECKOUT, clone)
                .succeeded();
        Programs.tool(Programs.CHECKOUT, "sh", "-c", """
                git diff --name-only -z --no-renames --diff-filter=D HEAD | (cd "$0" && xargs -0 rm -f --)
                { git diff --name-only -z --diff-filter=d HEAD; git ls-files -z -o --exclude-standard; } |
                  tar -c --null -T - -f - | tar -x -C "$0" -f -
                """, clone).succeeded();
        return clone;
    }

    /** Serves the courier's files to a client that trusts only the root and checks the name. */
    private static X509Certificate handshake(Path files, Path root) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        try (InputStream chain = Files.newInputStream(files.resolve("fullchain.pem"))) {
            store.setKeyEntry(
                    "web",
                    PrivateKeys.toJava(PrivateKeys.read(Files.readAllBytes(files.resolve("key.pem")))),
                    new char[0],
                    CertificateFactory.getInstance("X.509")
                            .generateCertificates(chain)
                            .toArray(Certificate[]::new));
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, new char[0]);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        try (ServerSocket listener =
                        context.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress());
                SSLSocket client = (SSLSocket) Api.trusting(root)
                        .getSocketFactory()
                        .createSocket(listener.getInetAddress(), listener.getLocalPort());
                SSLSocket served = (SSLSocket) listener.accept()) {
            CompletableFuture<Boolean> accepted =
                    CompletableFuture.supplyAsync(() -> served.getSession().isValid());
            SSLParameters parameters = client.getSSLParameters();
            parameters.setServerNames(List.of(new SNIHostName("www.example.com")));
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            client.setSSLParameters(parameters);
            client.setSoTimeout(30_000);
            client.startHandshake();
            assertThat(accepted.get(30, TimeUnit.SECONDS)).isTrue();
            return (X509Certificate) client.getSession().getPeerCertificates()[0];
        }
    }
}
