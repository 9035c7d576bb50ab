package dev.assay.adapters.http.bridge;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Reads the head of an HTTP message and not a byte more, since what follows belongs to the tunnel. */
final class Head {
    private static final int LIMIT = 8 * 1024;

    private Head() {}

    /** The words of its first line. The time limit is for the whole head, however slowly it drips in. */
    static List<String> firstLine(Socket socket, Duration timeLimit) throws IOException {
        long deadline = System.nanoTime() + timeLimit.toNanos();
        InputStream in = socket.getInputStream();
        StringBuilder head = new StringBuilder();
        for (int read = 0; read < LIMIT; read++) {
            long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            if (left <= 0) {
                throw new SocketTimeoutException("the head did not arrive in time");
            }
            socket.setSoTimeout((int) left);
            int next = in.read();
            if (next < 0) {
                throw new EOFException("the connection was closed");
            }
            if (read == 0 && !Character.isLetter(next)) {
                throw new ProtocolException("this is not HTTP; a Bridge is used like an HTTP proxy");
            }
            if (next == '\n' && head.charAt(head.length() - 1) == '\n') {
                return List.of(head.substring(0, head.indexOf("\n")).split(" ", -1));
            }
            if (next != '\r') {
                head.append((char) next);
            }
        }
        throw new ProtocolException("the head is past the limit of 8 KiB");
    }
}
