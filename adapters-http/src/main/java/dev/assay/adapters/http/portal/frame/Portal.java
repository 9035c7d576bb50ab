package dev.assay.adapters.http.portal.frame;

import dev.assay.adapters.http.web.FailurePage;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Problems;
import dev.assay.adapters.http.web.Route;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.user.Sessions;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the portal's routes. Each one sends the security headers, knows its caller before it reads a body, and takes a
 * POST only with the browser's own form token.
 */
public final class Portal implements FailurePage {
    private static final Logger LOG = LoggerFactory.getLogger(Portal.class);
    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final Set<RefusedException.Reason> CORRECTABLE = EnumSet.of(
            RefusedException.Reason.CONFLICT,
            RefusedException.Reason.THROTTLED,
            RefusedException.Reason.UNAVAILABLE,
            RefusedException.Reason.UNAUTHENTICATED);

    private final Sessions sessions;
    private final Visit.Shared shared;

    /** Cookies are {@code Secure} unless the server's public URL says that it is reached in plain HTTP. */
    public Portal(Sessions sessions, Origins origins, URI publicUrl, Clock clock, SecureRandom random) {
        this.sessions = sessions;
        TemplateEngine templates = TemplateEngine.createPrecompiled(
                null, ContentType.Html, Portal.class.getClassLoader(), "dev.assay.adapters.http.portal.templates");
        this.shared = new Visit.Shared(
                templates, new Cookies(!"http".equalsIgnoreCase(publicUrl.getScheme())), origins, clock, random);
    }

    /** The routes for anyone, signed in or not. */
    public Area open() {
        return new Area(Route.Audience.ANYONE);
    }

    /** The routes for every user; the use cases keep each to their own records. */
    public Area signedIn() {
        return new Area(new Route.Audience(false, null));
    }

    public Area needing(Permission permission) {
        return new Area(new Route.Audience(false, permission));
    }

    @Override
    public void show(Context context, int status, String detail) {
        serve(context, Route.Audience.ANYONE, visit -> visit.fail(status, detail));
    }

    /** Makes routes for one audience. */
    public final class Area {
        private final Route.Audience audience;

        private Area(Route.Audience audience) {
            this.audience = audience;
        }

        public Route page(String path, Consumer<Visit> page) {
            return new Route(HandlerType.GET, path, audience, context -> serve(context, audience, page));
        }

        /** A form's action. When it is refused for a reason that can be corrected, the form's page is shown again. */
        public Route action(String path, Consumer<Visit> action, Consumer<Visit> page) {
            return new Route(
                    HandlerType.POST,
                    path,
                    audience,
                    context -> serve(context, audience, visit -> {
                        visit.readForm();
                        try {
                            action.accept(visit);
                        } catch (InvalidInputException e) {
                            visit.reject(422, e);
                            page.accept(visit);
                        } catch (RefusedException e) {
                            if (!CORRECTABLE.contains(e.reason())) {
                                throw e;
                            }
                            visit.reject(Problems.statusOf(e), e);
                            page.accept(visit);
                        }
                    }));
        }
    }

    private void serve(Context context, Route.Audience audience, Consumer<Visit> handler) {
        context.header("Content-Security-Policy", CONTENT_POLICY)
                .header("Referrer-Policy", "strict-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin");
        Visit visit = new Visit(context, shared);
        try {
            visit.identify(sessions);
            if (!audience.open() && !visit.signedIn() && !context.method().equals(HandlerType.POST)) {
                visit.redirect(signInPath(context));
                return;
            }
            if (!audience.open()) {
                Requester caller = visit.caller();
                Permission needed = audience.permission();
                if (needed != null) {
                    caller.require(needed);
                }
            }
            handler.accept(visit);
        } catch (InvalidInputException e) {
            visit.fail(400, String.valueOf(e.getMessage()));
        } catch (RefusedException e) {
            visit.fail(Problems.statusOf(e), String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.error("{} {} failed", context.method(), Printable.quoted(context.path()), e);
            visit.fail(500, Problems.SERVER_FAILED);
        }
    }

    private static String signInPath(Context context) {
        String wanted = context.path() + (context.queryString() == null ? "" : "?" + context.queryString());
        return wanted.equals("/") ? "/sign-in" : "/sign-in?next=" + Show.escaped(wanted);
    }
}
