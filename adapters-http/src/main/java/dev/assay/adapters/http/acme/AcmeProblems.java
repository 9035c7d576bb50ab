package dev.assay.adapters.http.acme;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Problems;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.Problem;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one place where a failure becomes a status and an ACME problem (RFC 8555, section 6.7). */
final class AcmeProblems {
    private static final Logger LOG = LoggerFactory.getLogger(AcmeProblems.class);
    private static final String SOON = "5";

    private AcmeProblems() {}

    static void answer(Context context, Exception failure, Instant now) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof AcmeException refusal) {
            Instant retryAt = refusal.retryAt();
            if (retryAt != null) {
                long wait = Duration.between(now, retryAt).toSeconds() + 1;
                context.header("Retry-After", Long.toString(Math.max(wait, 1)));
            }
            answer(context, statusOf(refusal.problem().type()), refusal.problem());
        } else if (failure instanceof InvalidInputException) {
            answer(context, 400, Problem.of(ProblemType.MALFORMED, detail));
        } else if (failure instanceof RefusedException refusal) {
            answer(context, Problems.statusOf(refusal), Problem.of(typeOf(refusal.reason()), detail));
        } else if (failure instanceof HttpResponseException routing) {
            answer(context, routing.getStatus(), Problem.of(ProblemType.MALFORMED, detail));
        } else {
            answer(context, 500, Problem.of(ProblemType.SERVER_INTERNAL, "the server failed; its log has the cause"));
        }
        if (context.statusCode() >= 500) {
            LOG.error("{} {} failed", context.method(), Printable.quoted(context.path()), failure);
        }
    }

    static void answer(Context context, int status, Problem problem) {
        ObjectNode view = view(problem).put("status", status);
        if (problem.type() == ProblemType.BAD_SIGNATURE_ALGORITHM) {
            view.putPOJO("algorithms", ClientKey.ALGORITHMS);
        }
        if ((status == 429 || status == 503) && !context.res().containsHeader("Retry-After")) {
            context.header("Retry-After", SOON);
        }
        context.status(status).contentType("application/problem+json").result(Json.write(view));
    }

    static ObjectNode view(Problem problem) {
        ObjectNode view = Json.MAPPER
                .createObjectNode()
                .put("type", problem.type().toString())
                .put("detail", problem.detail());
        Identifier identifier = problem.identifier();
        if (identifier != null) {
            view.putObject("identifier").put("type", identifier.type()).put("value", identifier.value());
        }
        problem.subproblems()
                .forEach(part -> view.withArrayProperty("subproblems").add(view(part)));
        return view;
    }

    private static int statusOf(ProblemType type) {
        return switch (type) {
            case UNAUTHORIZED, ORDER_NOT_READY, CAA, COMPOUND -> 403;
            case ALREADY_REPLACED -> 409;
            case RATE_LIMITED -> 429;
            case SERVER_INTERNAL -> 500;
            default -> 400;
        };
    }

    private static ProblemType typeOf(RefusedException.Reason reason) {
        return switch (reason) {
            case UNAUTHENTICATED, FORBIDDEN -> ProblemType.UNAUTHORIZED;
            case NOT_FOUND, CONFLICT, TOO_LARGE -> ProblemType.MALFORMED;
            case THROTTLED -> ProblemType.RATE_LIMITED;
            case UNAVAILABLE -> ProblemType.SERVER_INTERNAL;
        };
    }
}
