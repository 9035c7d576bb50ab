package dev.assay.benchmarks.harness;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A keep-alive HTTP/1.1 connection on loopback. It is bare, so that the load leaves the cores to the server. */
public final class Connection implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 60_000;

    private final Socket socket;
    private final InputStream in;
    private final StringBuilder line = new StringBuilder();

    /** A successful answer, with its header lines as they came. */
    public record Answer(List<String> headers, String body) {
        public String header(String name) throws IOException {
            for (String header : headers) {
                if (header.regionMatches(true, 0, name + ":", 0, name.length() + 1)) {
                    return header.substring(name.length() + 1).strip();
                }
            }
            throw new IOException("an answer without " + name + ": " + body);
        }
    }

    Connection(int port) throws IOException {
        this(new Socket(InetAddress.getLoopbackAddress(), port));
    }

    public Connection(Socket socket) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
        in = new BufferedInputStream(socket.getInputStream());
    }

    /** Sends a whole request, and fails unless the answer is a success that holds the expected text. */
    public Answer exchange(byte[] request, String expected) throws IOException {
        socket.getOutputStream().write(request);
        String status = readLine();
        int length = status.startsWith("HTTP/1.1 204") ? 0 : -1;
        List<String> headers = new ArrayList<>();
        for (String header = readLine(); !header.isEmpty(); header = readLine()) {
            headers.add(header);
            if (header.regionMatches(true, 0, "Content-Length:", 0, 15)) {
                length = Integer.parseInt(header.substring(15).strip());
            }
        }
        String body = length < 0 ? readChunks() : read(length);
        if (!status.startsWith("HTTP/1.1 20") || !body.contains(expected)) {
            throw new IOException("an unexpected answer: " + status + " " + body);
        }
        return new Answer(headers, body);
    }

    private String readChunks() throws IOException {
        StringBuilder body = new StringBuilder();
        int size;
        do {
            size = Integer.parseInt(readLine(), 16);
            body.append(read(size));
            readLine();
        } while (size > 0);
        return body.toString();
    }

    private String read(int length) throws IOException {
        return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    }

    private String readLine() throws IOException {
        line.setLength(0);
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("the server closed the connection");
            }
            if (c != '\r') {
                line.append((char) c);
            }
        }
        return line.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
