package dev.assay.adapters.http.portal.people;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Role;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.ports.out.store.UserStore;
import java.util.List;
import java.util.Map;

/** Administration of local users. */
public record UserPages(Portal portal, ManageUsers users) implements Routes {
    private static final String ONE = "/users/{user}";

    @Override
    public List<Route> routes() {
        Portal.Area admin = portal.needing(Permission.ADMINISTER);
        return List.of(
                admin.page("/users", this::list),
                admin.page("/new-user", this::blank),
                admin.action("/new-user", this::add, this::blank),
                admin.page(ONE, this::show),
                admin.action(ONE, this::update, this::show),
                admin.action(ONE + "/link", visit -> showLink(visit, visit.path("user")), this::show),
                admin.action(
                        ONE + "/token", visit -> issueToken(visit, users, visit.path("user"), path(visit)), this::show),
                admin.action(ONE + "/token/revoke", this::revokeToken, this::show),
                admin.action(ONE + "/delete", this::delete, this::show));
    }

    static void issueToken(Visit visit, ManageUsers users, String name, String back) {
        int days = visit.form().required("days", Form::wholeNumber);
        visit.render(
                "people/token",
                Map.of("name", name, "back", back, "token", users.issueToken(visit.caller(), name, days)));
    }

    private void list(Visit visit) {
        visit.render("people/users", Map.of("page", users.list(visit.caller(), visit.page())));
    }

    private void blank(Visit visit) {
        visit.form().preset("role", Role.USER);
        visit.render("people/newUser");
    }

    private void add(Visit visit) {
        Form form = visit.form();
        Role role = form.required("role", Role::parse);
        Grants grants = form.entries("grants", Grants::parse);
        showLink(
                visit,
                form.required("name", name -> users.add(visit.caller(), name, role, grants, null))
                        .name());
    }

    private void show(Visit visit) {
        UserRecord user = users.show(visit.caller(), visit.path("user"));
        visit.form()
                .preset("role", user.role())
                .preset("enabled", user.enabled())
                .preset("grants", String.join("\n", user.grants().entries()));
        visit.render("people/user", Map.of("user", user));
    }

    private void update(Visit visit) {
        Form form = visit.form();
        users.update(
                visit.caller(),
                visit.path("user"),
                new UserStore.Changes(
                        form.required("role", Role::parse),
                        form.entries("grants", Grants::parse),
                        form.flag("enabled")));
        visit.done(path(visit), "Saved. It holds at once, also in open sessions.");
    }

    private void showLink(Visit visit, String name) {
        visit.render("people/link", Map.of("name", name, "link", users.link(visit.caller(), name)));
    }

    private void revokeToken(Visit visit) {
        users.revokeToken(visit.caller(), visit.path("user"));
        visit.done(path(visit), "The API token is revoked.");
    }

    private void delete(Visit visit) {
        users.delete(visit.caller(), visit.path("user"));
        visit.done("/users", "Deleted the user " + visit.path("user") + ".");
    }

    private static String path(Visit visit) {
        return Section.USERS.path(visit.path("user"));
    }
}
