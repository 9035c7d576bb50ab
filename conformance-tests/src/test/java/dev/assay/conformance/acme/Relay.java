package dev.assay.conformance.acme;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A loopback port that hangs up on everyone until it is opened, and then leads to another. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private volatile int target;

    Relay() throws IOException {
        inBackground(this::accept);
    }

    String directory() {
        return "https://127.0.0.1:" + listener.getLocalPort() + "/acme/directory";
    }

    void openTo(int port) {
        target = port;
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void accept() {
        try {
            while (!listener.isClosed()) {
                Socket caller = listener.accept();
                if (target == 0) {
                    caller.close();
                } else {
                    Socket called = new Socket(InetAddress.getLoopbackAddress(), target);
                    inBackground(() -> copy(caller, called));
                    inBackground(() -> copy(called, caller));
                }
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private static void copy(Socket from, Socket to) {
        try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException hungUp) {
            // The other direction has ended too.
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }
}
