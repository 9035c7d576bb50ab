package dev.assay.conformance.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A connection to a server on loopback that sends exactly what it is told, when it is told. */
final class Wire implements AutoCloseable {
    private final Socket socket;

    record Reply(int status, String head, String body) {}

    Wire(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
    }

    static Reply get(int port, String path) throws IOException {
        try (Wire wire = new Wire(port)) {
            return wire.head("GET", path).reply();
        }
    }

    Wire head(String method, String path, String... headers) throws IOException {
        return send(method + " " + path + " HTTP/1.1\r\nHost: localhost\r\n"
                + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n");
    }

    /** Sends the head of a POST, and returns once the server waits for the body. */
    Wire promise(String path, int length, String... headers) throws IOException {
        head(
                "POST",
                path,
                Programs.words("Content-Length: " + length, "Expect: 100-continue", List.of(headers))
                        .toArray(String[]::new));
        assertThat(reply().status()).isEqualTo(100);
        return this;
    }

    Wire send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    String readHead() throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("a byte after '%s'", head).isNotNegative();
            head.append((char) next);
        }
        return head.toString();
    }

    Reply reply() throws IOException {
        String head = readHead();
        int length = head.lines()
                .filter(line -> line.startsWith("Content-Length: "))
                .mapToInt(line -> Integer.parseInt(line.substring(line.indexOf(' ') + 1)))
                .sum();
        String body = new String(socket.getInputStream().readNBytes(length), UTF_8);
        return new Reply(Integer.parseInt(head.substring(9, 12)), head, body);
    }

    /** Waits for the server to hang up. */
    boolean ends() throws IOException {
        try {
            socket.getInputStream().readAllBytes();
            return true;
        } catch (SocketException reset) {
            return true;
        } catch (SocketTimeoutException stillOpen) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
