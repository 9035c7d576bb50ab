package dev.assay.adapters.http.portal.people;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.user.Sessions;
import java.util.List;
import java.util.Map;

/** Signing in, with a password or a one-time link, and signing out. */
public record SignInPages(Portal portal, Sessions sessions) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                portal.open().page("/sign-in", this::form),
                portal.open().action("/sign-in", this::signIn, this::form),
                portal.open().page("/welcome", this::welcome),
                portal.open().action("/welcome", this::redeem, this::welcome),
                portal.signedIn().action("/sign-out", this::signOut, this::form));
    }

    private void form(Visit visit) {
        visit.form().preset("next", visit.query().text("next"));
        visit.render("people/signIn");
    }

    private void signIn(Visit visit) {
        Form form = visit.form();
        visit.startSession(
                sessions.signIn(form.required("name", name -> name), form.secret("password"), visit.source()));
        // Only a path of this server: browsers read "//" and "/\" as the start of another host.
        visit.redirect(form.text("next").matches("/[a-z][!-~]{0,2000}") ? form.text("next") : "/");
    }

    /** A GET spends nothing, since chat and mail programs fetch the links that they show. */
    private void welcome(Visit visit) {
        Form form = visit.form().preset("code", visit.query().text("code"));
        visit.render("people/welcome", Map.of("name", sessions.invitee(new Secret(form.text("code")))));
    }

    private void redeem(Visit visit) {
        Form form = visit.form();
        visit.startSession(form.about(
                "password", () -> sessions.redeem(form.secret("code"), form.secret("password"), visit.source())));
        visit.done("/", "Your password is set.");
    }

    private void signOut(Visit visit) {
        visit.endSession(sessions);
        visit.done("/sign-in", "You are signed out.");
    }
}
