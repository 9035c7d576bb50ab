package dev.assay.adapters.http.portal.people;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.portal.frame.WrongFieldException;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.ports.in.user.Sessions;
import java.util.List;
import java.util.Map;

/** A user's own password and API token. */
public record AccountPages(Portal portal, ManageUsers users, Sessions sessions) implements Routes {
    private static final String ACCOUNT = "/account";

    @Override
    public List<Route> routes() {
        Portal.Area own = portal.signedIn();
        return List.of(
                own.page(ACCOUNT, this::show),
                own.action(ACCOUNT + "/password", this::changePassword, this::show),
                own.action(
                        ACCOUNT + "/token",
                        visit -> UserPages.issueToken(visit, users, name(visit), ACCOUNT),
                        this::show),
                own.action(ACCOUNT + "/token/revoke", this::revokeToken, this::show));
    }

    private void show(Visit visit) {
        visit.render("people/account", Map.of("user", users.show(visit.caller(), name(visit))));
    }

    private void changePassword(Visit visit) {
        Form form = visit.form();
        try {
            visit.startSession(form.about(
                    "password",
                    () -> sessions.changePassword(
                            visit.caller(), form.secret("present"), form.secret("password"), visit.source())));
        } catch (RefusedException e) {
            throw e.reason() == RefusedException.Reason.UNAUTHENTICATED
                    ? new WrongFieldException("present", "this is not your present password")
                    : e;
        }
        visit.done(ACCOUNT, "Your password is changed, and your other sessions have ended.");
    }

    private void revokeToken(Visit visit) {
        users.revokeToken(visit.caller(), name(visit));
        visit.done(ACCOUNT, "The API token is revoked.");
    }

    private static String name(Visit visit) {
        return visit.caller().party().name();
    }
}
