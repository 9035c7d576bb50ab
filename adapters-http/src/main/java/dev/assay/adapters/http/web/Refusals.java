package dev.assay.adapters.http.web;

import dev.assay.adapters.http.json.Json;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers for requests that never reach a route. They are written without waiting for the client. */
final class Refusals {
    static final String RETRY_SECONDS = "1";

    private Refusals() {}

    static void send(Response response, int status, String detail, Callback callback) {
        response.setStatus(status);
        response.getHeaders().put("Content-Type", "application/problem+json");
        response.getHeaders().put("Cache-Control", "no-store");
        if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
            response.getHeaders().put("Retry-After", RETRY_SECONDS);
        }
        response.write(true, ByteBuffer.wrap(Json.write(Problems.problem(status, detail))), callback);
    }

    /** Stands in for Jetty's error page, which quotes the request. */
    static boolean sendJettyError(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String detail = switch (status) {
            case HttpStatus.URI_TOO_LONG_414, HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
                "the request line and headers are past the limit of 32 KiB";
            case HttpStatus.INTERNAL_SERVER_ERROR_500 -> Problems.SERVER_FAILED;
            default -> "the request is not HTTP that this server takes";
        };
        send(response, status, detail, callback);
        return true;
    }
}
