package dev.assay.adapters.http.web;

import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import io.javalin.http.Context;
import java.io.IOException;

/** Reads requests' bodies within the limit, and writes JSON answers. */
public final class Bodies {
    static final int MAX_BYTES = 1 << 20;

    private Bodies() {}

    public static byte[] bytes(Context context) {
        return bytes(context, MAX_BYTES);
    }

    /** Reads a body of at most that many bytes, a whole number of MiB, whether or not its length was declared. */
    public static byte[] bytes(Context context, int limit) {
        long declared = context.req().getContentLengthLong();
        if (declared > limit) {
            throw tooLarge(limit);
        }
        if (limit > MAX_BYTES && (declared < 0 || declared > MAX_BYTES)) {
            Visit.of(context).claimUpload();
        }
        try {
            byte[] body = context.req().getInputStream().readNBytes(declared < 0 ? limit + 1 : (int) declared);
            if (body.length > limit) {
                throw tooLarge(limit);
            }
            return body;
        } catch (IOException e) {
            throw new InvalidInputException("the request body did not arrive whole", e);
        }
    }

    /** The body as a JSON object; no body is an empty object. */
    public static Fields fields(Context context) {
        byte[] body = bytes(context);
        return Fields.of("the body", body.length == 0 ? Json.MAPPER.createObjectNode() : Json.read("the body", body));
    }

    public static void answer(Context context, int status, Object value) {
        context.status(status).contentType("application/json").result(Json.write(value));
    }

    /**
     * Takes back what a route has written, so that a failure can stand in its place. If some of it has left, this breaks
     * the connection and returns false: nothing else tells a client that a download is not whole.
     */
    public static boolean retract(Context context) {
        if (context.res().isCommitted()) {
            Visit.of(context).breakOff();
            return false;
        }
        context.res().resetBuffer();
        context.removeHeader("Content-Disposition");
        return true;
    }

    private static RefusedException tooLarge(int limit) {
        return new RefusedException(
                RefusedException.Reason.TOO_LARGE, "the request body is past the limit of " + (limit >> 20) + " MiB");
    }
}
