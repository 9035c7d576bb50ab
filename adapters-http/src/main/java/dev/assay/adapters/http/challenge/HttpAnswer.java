package dev.assay.adapters.http.challenge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpParser;
import org.eclipse.jetty.http.HttpVersion;
import org.jspecify.annotations.Nullable;

/** One HTTP/1.1 response, read with Jetty's parser and no further than its limits. */
final class HttpAnswer implements HttpParser.ResponseHandler {
    static final int MAX_BODY_BYTES = 1024;

    private static final int MAX_HEADER_BYTES = 16 * 1024;

    /** Bounds what neither limit counts, such as chunk extensions. */
    private static final int MAX_BYTES_READ = 64 * 1024;

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private int status;
    private @Nullable String location;
    private boolean done;
    private boolean broken;

    private HttpAnswer() {}

    /** Reads the body only of a 200. */
    static HttpAnswer read(InputStream in) throws IOException {
        HttpAnswer answer = new HttpAnswer();
        HttpParser parser = new HttpParser(answer, MAX_HEADER_BYTES);
        byte[] buffer = new byte[4096];
        int total = 0;
        while (!answer.done && !answer.broken) {
            int count = in.read(buffer);
            total += count;
            if (count < 0) {
                parser.atEOF();
            }
            parser.parseNext(ByteBuffer.wrap(buffer, 0, Math.max(count, 0)));
            answer.broken |= !answer.done && (count < 0 || total > MAX_BYTES_READ);
        }
        if (answer.broken) {
            throw new ProtocolException("not a whole HTTP response within the limits");
        }
        return answer;
    }

    int status() {
        return status;
    }

    @Nullable
    String location() {
        return location;
    }

    boolean isTooLong() {
        return body.size() > MAX_BODY_BYTES;
    }

    String body() {
        return body.toString(UTF_8);
    }

    @Override
    public void startResponse(HttpVersion version, int code, @Nullable String reason) {
        status = code;
    }

    @Override
    public void parsedHeader(HttpField field) {
        if (field.getHeader() == HttpHeader.LOCATION) {
            location = field.getValue();
        }
    }

    @Override
    public boolean headerComplete() {
        done = status != 200;
        return done;
    }

    @Override
    public boolean content(ByteBuffer content) {
        byte[] bytes = new byte[content.remaining()];
        content.get(bytes);
        body.writeBytes(bytes);
        done = isTooLong();
        return done;
    }

    @Override
    public boolean contentComplete() {
        return false;
    }

    @Override
    public boolean messageComplete() {
        done = true;
        return true;
    }

    @Override
    public void earlyEOF() {
        broken = true;
    }

    @Override
    public void badMessage(HttpException failure) {
        broken = true;
    }
}
