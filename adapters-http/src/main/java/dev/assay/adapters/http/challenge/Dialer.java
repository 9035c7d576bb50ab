package dev.assay.adapters.http.challenge;

import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.Reach;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;

/** Connects to exactly the addresses that it has judged, and hangs up at the deadline however slowly the peer sends. */
final class Dialer {
    private static final int MOST_ADDRESSES = 4;
    private static final int CONNECT_MILLIS = 5000;

    private final Dns dns;
    private final Reach reach;

    /** What to do on a connection. */
    @FunctionalInterface
    interface Talk<T> {
        T on(Socket socket) throws IOException;
    }

    Dialer(Dns dns, Reach reach) {
        this.dns = dns;
        this.reach = reach;
    }

    /** Talks to the first of the host's addresses that takes a connection. */
    <T> T call(String host, int port, Deadline deadline, Talk<T> talk) {
        List<String> faults = new ArrayList<>();
        for (IpAddress address :
                dns.addresses(host, deadline).stream().limit(MOST_ADDRESSES).toList()) {
            String refusal = reach.refusal(address);
            if (refusal != null) {
                faults.add(refusal);
                continue;
            }
            Socket socket = new Socket(Proxy.NO_PROXY);
            CompletableFuture<Boolean> ended = new CompletableFuture<>();
            var unused = ended.completeOnTimeout(false, deadline.millisLeft(), TimeUnit.MILLISECONDS)
                    .thenRun(() -> close(socket));
            try {
                socket.connect(new InetSocketAddress(inet(address), port), CONNECT_MILLIS);
                return talk.on(socket);
            } catch (IOException e) {
                if (socket.isConnected() || deadline.hasPassed()) {
                    throw broken(host, port, deadline, e);
                }
                faults.add(address + " took no connection");
            } finally {
                ended.complete(true);
            }
        }
        throw ProblemType.CONNECTION.because(
                "cannot reach %s on port %d: %s".formatted(Printable.quoted(host), port, String.join("; ", faults)));
    }

    static InetAddress inet(IpAddress address) {
        try {
            return InetAddress.getByAddress(address.bytes());
        } catch (UnknownHostException e) {
            throw new IllegalStateException("an address has 4 or 16 bytes", e);
        }
    }

    /** The exception's own message is left out, since it may repeat what the peer sent. */
    private static AcmeException broken(String host, int port, Deadline deadline, IOException cause) {
        String peer = Printable.quoted(host) + " on port " + port + ": ";
        if (deadline.hasPassed()) {
            return ProblemType.CONNECTION.because(peer + deadline.overrun());
        }
        return cause instanceof SSLException
                ? ProblemType.TLS.because(peer + "the TLS handshake failed")
                : ProblemType.CONNECTION.because(peer + "the connection broke, or the answer was not well formed");
    }

    private static void close(Socket socket) {
        try {
            socket.close();
        } catch (IOException e) {
            // Nothing more is wanted from it.
        }
    }
}
