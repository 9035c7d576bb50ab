package dev.assay.adapters.http.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one place where a failure becomes a status and an RFC 9457 problem. */
public final class Problems {
    /** All that a caller is told of a fault in the server. */
    public static final String SERVER_FAILED = "the server failed; its log has the cause";

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    /** Answers with a problem that also has the members of the given object. */
    public static void answer(Context context, int status, String detail, ObjectNode members) {
        ObjectNode problem = problem(status, detail);
        problem.setAll(members);
        context.status(status).contentType("application/problem+json").result(Json.write(problem));
    }

    public static int statusOf(RefusedException refusal) {
        return switch (refusal.reason()) {
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case THROTTLED -> 429;
            case UNAVAILABLE -> 503;
        };
    }

    static ObjectNode problem(int status, String detail) {
        return Json.MAPPER
                .createObjectNode()
                .put("type", "about:blank")
                .put("title", HttpStatus.forStatus(status).getMessage())
                .put("status", status)
                .put("detail", detail);
    }

    static void answer(Context context, int status, String detail) {
        answer(context, status, detail, Json.MAPPER.createObjectNode());
    }

    static void answer(Exception failure, Context context) {
        int status = 500;
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof InvalidInputException) {
            status = 400;
        } else if (failure instanceof RefusedException refusal) {
            status = statusOf(refusal);
        } else if (failure instanceof HttpResponseException routing) {
            status = routing.getStatus();
        } else {
            detail = SERVER_FAILED;
        }
        if (status == 503 && failure.getCause() == null) {
            // An overloaded server has no time to write a stack trace for every refusal.
            LOG.warn("{} {} was refused: {}", context.method(), Printable.quoted(context.path()), detail);
        } else if (status >= 500) {
            LOG.error("{} {} failed", context.method(), Printable.quoted(context.path()), failure);
        }
        if (!Bodies.retract(context)) {
            return;
        }
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        } else if ((status == 429 || status == 503) && !context.res().containsHeader("Retry-After")) {
            context.header("Retry-After", "5");
        }
        answer(context, status, detail);
    }
}
