package dev.assay.adapters.http.portal.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Origins;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.user.Sessions;
import dev.assay.ports.out.store.PageRequest;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request to the portal, as its handler and its templates see it. */
public final class Visit {
    private static final int ROWS = 25;

    record Shared(TemplateEngine templates, Cookies cookies, Origins origins, Clock clock, SecureRandom random) {}

    private final Context context;
    private final Shared shared;
    private final Instant now;
    private Form form = new Form();
    private @Nullable Form query;
    private @Nullable Requester caller;

    /** The session's secret or, before there is one, the visitor's. The form token is derived from it. */
    private @Nullable Secret key;

    Visit(Context context, Shared shared) {
        this.context = context;
        this.shared = shared;
        this.now = shared.clock().instant();
    }

    public Context context() {
        return context;
    }

    public Instant now() {
        return now;
    }

    public boolean signedIn() {
        return caller != null;
    }

    public Requester caller() {
        if (caller == null) {
            throw new RefusedException(
                    RefusedException.Reason.UNAUTHENTICATED,
                    "your session has ended, and nothing was changed; copy what you typed, then sign in again");
        }
        return caller;
    }

    public boolean may(Permission permission) {
        return caller().may(permission);
    }

    /** The client's address, for the audit log and for limits. */
    public String source() {
        return Objects.toString(shared.origins().address(context), "unknown");
    }

    public String path(String parameter) {
        return context.pathParam(parameter);
    }

    /** What was posted. The query never fills it, so that no link can prepare a change. */
    public Form form() {
        return form;
    }

    public Form query() {
        if (query == null) {
            query = Form.decode(Objects.requireNonNullElse(context.queryString(), ""));
        }
        return query;
    }

    /** The part of a list that the query asks for. */
    public PageRequest page() {
        return new PageRequest(query().optional("cursor", cursor -> cursor), ROWS);
    }

    /** This list at another cursor, with its filters kept. */
    public String pageAt(String path, @Nullable String cursor) {
        return path + "?" + query().encodeWith("cursor", cursor);
    }

    /** What each form must send back. Another site can neither read it nor work it out. */
    public String formToken() {
        if (key == null) {
            key = Secret.generate("", shared.random());
            shared.cookies().set(context, Cookies.Kind.VISITOR, key.reveal());
        }
        return tokenOf(key).hash();
    }

    /** The message that the last action left for this page; it is shown once. */
    public @Nullable String takeNotice() {
        String notice = shared.cookies().get(context, Cookies.Kind.NOTICE);
        if (notice == null) {
            return null;
        }
        shared.cookies().clear(context, Cookies.Kind.NOTICE);
        return Form.unescaped(notice);
    }

    public void startSession(Secret session) {
        shared.cookies().set(context, Cookies.Kind.SESSION, session.reveal());
    }

    public void endSession(Sessions sessions) {
        sessions.signOut(caller(), requireNonNull(key));
        shared.cookies().clear(context, Cookies.Kind.SESSION);
    }

    /** Renders a template, which is given this visit and the values by their names. */
    public void render(String template, Map<String, ?> values) {
        Map<String, Object> parameters = new HashMap<>(values);
        parameters.put("visit", this);
        StringOutput html = new StringOutput();
        shared.templates().render(template + ".jte", parameters, html);
        context.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }

    public void render(String template) {
        render(template, Map.of());
    }

    /** Goes on to a page that says what was done. */
    public void done(String path, String notice) {
        shared.cookies().set(context, Cookies.Kind.NOTICE, Show.escaped(notice));
        redirect(path);
    }

    public void redirect(String path) {
        if (isPartial()) {
            context.header("HX-Redirect", path);
        } else {
            context.status(303).header("Location", path);
        }
    }

    /** Makes the answer a file to save. The name must be the server's own text. */
    public Context attachment(String name, String type) {
        return context.contentType(type).header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    public void reject(int status, RuntimeException failure) {
        context.status(status);
        form.reject(failure);
    }

    void identify(Sessions sessions) {
        String session = shared.cookies().get(context, Cookies.Kind.SESSION);
        caller = session == null ? null : sessions.identify(new Secret(session)).orElse(null);
        String cookie = caller != null ? session : shared.cookies().get(context, Cookies.Kind.VISITOR);
        key = cookie == null ? null : new Secret(cookie);
    }

    void readForm() {
        Form sent = Form.decode(new String(Bodies.bytes(context), UTF_8));
        String site = context.header("Sec-Fetch-Site");
        boolean elsewhere = site != null && !site.equals("same-origin") && !site.equals("none");
        if (elsewhere || key == null || !tokenOf(key).matches(sent.text("form_token"))) {
            throw new RefusedException(
                    RefusedException.Reason.FORBIDDEN,
                    "this form is out of date or came from another site, and nothing was changed; allow cookies, and load its page again");
        }
        form = sent;
    }

    /** Shows a failure. When htmx asked, it is laid over the page, so that what was typed stays. */
    void fail(int status, String message) {
        if (!Bodies.retract(context)) {
            return;
        }
        context.status(status);
        if (isPartial()) {
            context.header("HX-Retarget", "#trouble")
                    .header("HX-Reswap", "innerHTML")
                    .header("HX-Reselect", "#failure");
        }
        render(
                "failure",
                Map.of("title", HttpStatus.forStatus(status).getMessage(), "message", Show.sentence(message)));
    }

    private boolean isPartial() {
        return context.header("HX-Request") != null;
    }

    private static Secret tokenOf(Secret key) {
        return new Secret("form:" + key.reveal());
    }
}
