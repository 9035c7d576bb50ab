package dev.assay.adapters.http.api;

import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Shares;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.auth.FailureThrottle;
import dev.assay.ports.in.auth.IdentifyCaller;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes routes that need a bearer token. The caller is known before any of the body is parsed. */
public final class Bearer {
    /** The size of the largest token that is looked at. */
    static final int MAX_TOKEN_LENGTH = 16 * 1024;

    private static final String SCHEME = "Bearer ";

    private final IdentifyCaller callers;
    private final Origins origins;
    private final FailureThrottle failures;
    private final Shares shares;

    public Bearer(IdentifyCaller callers, Origins origins, FailureThrottle failures, Shares shares) {
        this.failures = failures;
        this.shares = shares;
        this.origins = origins;
        this.callers = callers;
    }

    /** A route for any caller; the use case keeps it to its own records. */
    Route route(HandlerType method, String path, BiConsumer<Context, Requester> handler) {
        return route(method, path, null, handler);
    }

    Route route(HandlerType method, String path, @Nullable Permission needed, BiConsumer<Context, Requester> handler) {
        return new Route(method, path, new Route.Audience(false, needed), context -> {
            Requester caller =
                    check(context, "bearer token", token -> callers.identify(token, () -> origins.address(context)));
            if (needed != null) {
                caller.require(needed);
            }
            shares.run(caller.party().key(), context, same -> handler.accept(context, caller));
        });
    }

    /** Finds whom the request's token stands for, and audits a token that stands for no one. */
    <T> T check(Context context, String kind, Function<Secret, T> identify) {
        Secret token = token(context);
        try {
            return identify.apply(token);
        } catch (RefusedException e) {
            if (e.reason() == RefusedException.Reason.UNAUTHENTICATED) {
                failures.note("auth.token_refused", kind, origins.address(context), String.valueOf(e.getMessage()));
            }
            throw e;
        }
    }

    static Secret limited(String token) {
        if (token.length() > MAX_TOKEN_LENGTH) {
            throw new InvalidInputException("the token is past the limit of 16 KiB");
        }
        return new Secret(token);
    }

    static Secret token(Context context) {
        String header = context.header("Authorization");
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new RefusedException(
                    RefusedException.Reason.UNAUTHENTICATED, "send a token in the header 'Authorization: Bearer'");
        }
        return limited(header.substring(SCHEME.length()).strip());
    }
}
