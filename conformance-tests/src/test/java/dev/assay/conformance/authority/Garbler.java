package dev.assay.conformance.authority;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.conformance.support.Api;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Stands before pebble with pebble's own TLS key, and spoils the certificates that pass on their way back. */
final class Garbler implements AutoCloseable {
    private static final String BEGIN = "-----BEGIN CERTIFICATE-----\n";

    /** How many of the next downloads get a first certificate that is no DER. */
    final AtomicInteger downloadsToSpoil = new AtomicInteger();

    private final ServerSocket listener;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    Garbler(Path certificate, Path key, String target) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        X509Certificate[] chain = {
            (X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(certificate)))
        };
        store.setKeyEntry("tls", PrivateKeys.toJava(PrivateKeys.read(Files.readAllBytes(key))), new char[0], chain);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, new char[0]);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        listener = tls.getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        SSLContext trust = Api.trusting(certificate);
        threads.execute(() -> accept(trust, URI.create("https://" + target).getPort()));
    }

    String address() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    private void accept(SSLContext trust, int port) {
        try {
            while (true) {
                Socket client = listener.accept();
                Socket pebble = trust.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port);
                sockets.addAll(List.of(client, pebble));
                threads.execute(() -> pass(client, pebble));
                threads.execute(() -> pass(pebble, client));
            }
        } catch (IOException e) {
            // Closed.
        }
    }

    private void pass(Socket from, Socket to) {
        StringBuilder seen = new StringBuilder();
        byte[] buffer = new byte[8192];
        try (to) {
            for (int count = from.getInputStream().read(buffer);
                    count > 0;
                    count = from.getInputStream().read(buffer)) {
                int start = seen.length();
                seen.append(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
                int begin = seen.indexOf(BEGIN);
                int first = begin + BEGIN.length() - start;
                if (begin >= 0 && first >= 0 && first < count && downloadsToSpoil.getAndDecrement() > 0) {
                    buffer[first] = 'A';
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException e) {
            // One end has hung up.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdown();
    }
}
