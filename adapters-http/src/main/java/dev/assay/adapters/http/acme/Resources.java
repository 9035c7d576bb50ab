package dev.assay.adapters.http.acme;

import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Route;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeException;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.auth.FailureThrottle;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.MethodNotAllowedResponse;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Makes the routes of ACME resources: each answers with a link to the directory, and fails with an ACME problem. */
public final class Resources {
    /** The problems by which a client fails to show who it is. RFC 8555 counts a wrong signature as malformed. */
    private static final Set<ProblemType> AUDITED =
            Set.of(ProblemType.UNAUTHORIZED, ProblemType.ACCOUNT_DOES_NOT_EXIST, ProblemType.MALFORMED);

    private final FailureThrottle failures;
    private final Origins origins;
    private final Signatures signatures;
    private final Nonces nonces;
    private final AcmeUrls urls;
    private final Clock clock;

    /** Serves a request that a registered client has signed. */
    @FunctionalInterface
    interface ForClient {
        void serve(Context context, AcmeClient client, Jws request);
    }

    public Resources(
            Signatures signatures,
            Nonces nonces,
            AcmeUrls urls,
            FailureThrottle failures,
            Origins origins,
            Clock clock) {
        this.clock = clock;
        this.failures = failures;
        this.origins = origins;
        this.signatures = signatures;
        this.nonces = nonces;
        this.urls = urls;
    }

    AcmeUrls urls() {
        return urls;
    }

    Signatures signatures() {
        return signatures;
    }

    /** A resource for registered clients. */
    List<Route> forClients(String path, ForClient handler) {
        return signed(path, (context, jws) -> handler.serve(context, signatures.client(jws), jws));
    }

    /** A resource whose handler has the signature checked, since it takes requests signed with a bare key. */
    List<Route> signed(String path, BiConsumer<Context, Jws> handler) {
        return List.of(
                route(HandlerType.POST, path, context -> handler.accept(context, signatures.read(context))),
                route(HandlerType.GET, path, context -> {
                    context.header("Allow", "POST");
                    throw new MethodNotAllowedResponse("this resource takes only a signed POST");
                }));
    }

    /** A resource that anyone may GET, and so a client may POST-as-GET (RFC 8555, section 6.3). */
    List<Route> readable(String path, Consumer<Context> handler) {
        return List.of(
                route(HandlerType.GET, path, handler),
                route(HandlerType.HEAD, path, handler),
                route(HandlerType.POST, path, context -> {
                    Jws request = signatures.read(context);
                    signatures.client(request);
                    requireEmpty(request);
                    handler.accept(context);
                }));
    }

    static void requireEmpty(Jws request) {
        if (!request.isEmpty()) {
            throw ProblemType.MALFORMED.because("this resource is read with an empty payload (POST-as-GET)");
        }
    }

    static void link(Context context, String url, String relation) {
        context.res().addHeader("Link", "<" + url + ">;rel=\"" + relation + "\"");
    }

    @SafeVarargs
    static List<Route> all(List<Route>... resources) {
        List<Route> routes = new ArrayList<>();
        for (List<Route> resource : resources) {
            routes.addAll(resource);
        }
        return routes;
    }

    private Route route(HandlerType method, String path, Consumer<Context> handler) {
        boolean givesNonce = method.equals(HandlerType.POST) || path.equals(AcmeUrls.NEW_NONCE);
        return Route.open(method, path, context -> {
            if (!path.equals(AcmeUrls.DIRECTORY)) {
                link(context, urls.directory(), "index");
            }
            if (givesNonce) {
                context.header("Replay-Nonce", nonces.issue());
            }
            try {
                handler.accept(context);
            } catch (RuntimeException e) {
                AcmeProblems.answer(context, audited(context, e), clock.instant());
            }
        });
    }

    /** The failure to answer with: this one once it is on record, or else the one that kept it off. */
    private RuntimeException audited(Context context, RuntimeException failure) {
        ProblemType type = null;
        if (failure instanceof AcmeException refusal) {
            type = refusal.problem().type();
        } else if (failure instanceof RefusedException refusal
                && refusal.reason() == RefusedException.Reason.UNAUTHENTICATED) {
            type = ProblemType.UNAUTHORIZED;
        }
        try {
            if (type != null && AUDITED.contains(type)) {
                failures.note(
                        "acme.refused",
                        type.toString(),
                        origins.address(context),
                        String.valueOf(failure.getMessage()));
            }
            return failure;
        } catch (RefusedException unrecorded) {
            return unrecorded;
        }
    }
}
