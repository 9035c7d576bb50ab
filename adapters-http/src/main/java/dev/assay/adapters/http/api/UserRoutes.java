package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.PATCH;
import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.access.Role;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Secret;
import dev.assay.domain.user.UserRecord;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.ports.out.store.UserStore;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Administration of local users. */
public final class UserRoutes implements Routes {
    private static final String USERS = "/api/v1/users";
    private static final String ONE = USERS + "/{user}";

    private final Bearer bearer;
    private final ManageUsers users;

    record UserView(
            UUID id,
            String name,
            Role role,
            List<String> grants,
            boolean enabled,
            boolean hasPassword,
            Instant createdAt,
            @Nullable Instant lastSignIn,
            @Nullable Instant tokenExpiresAt) {
        static UserView of(UserRecord user) {
            return new UserView(
                    user.id(),
                    user.name(),
                    user.role(),
                    user.grants().entries(),
                    user.enabled(),
                    user.passwordHash() != null,
                    user.createdAt(),
                    user.lastSignIn(),
                    user.tokenExpiresAt());
        }
    }

    public UserRoutes(Bearer bearer, ManageUsers users) {
        this.bearer = bearer;
        this.users = users;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, USERS, Permission.ADMINISTER, this::add),
                bearer.route(GET, USERS, Permission.ADMINISTER, this::list),
                bearer.route(GET, ONE, Permission.ADMINISTER, this::show),
                bearer.route(PATCH, ONE, Permission.ADMINISTER, this::update),
                bearer.route(DELETE, ONE, Permission.ADMINISTER, this::delete),
                bearer.route(POST, ONE + "/link", Permission.ADMINISTER, this::link),
                bearer.route(POST, ONE + "/token", Permission.ADMINISTER, this::issueToken),
                bearer.route(DELETE, ONE + "/token", Permission.ADMINISTER, this::revokeToken));
    }

    private void add(Context context, Requester caller) {
        Fields body = Bodies.fields(context).only("name", "role", "grants", "password");
        UserRecord user = users.add(
                caller,
                body.text("name"),
                Objects.requireNonNullElse(body.optional("role", Role::parse), Role.USER),
                Objects.requireNonNullElse(grants(body), Grants.NONE),
                body.optional("password", Secret::new));
        Bodies.answer(context, 201, UserView.of(user));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, users.list(caller, Query.page(context)).map(UserView::of));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, UserView.of(users.show(caller, context.pathParam("user"))));
    }

    private void update(Context context, Requester caller) {
        Fields body = Bodies.fields(context).only("role", "grants", "enabled");
        UserStore.Changes changes =
                new UserStore.Changes(body.optional("role", Role::parse), grants(body), body.optionalFlag("enabled"));
        Bodies.answer(context, 200, UserView.of(users.update(caller, context.pathParam("user"), changes)));
    }

    private void delete(Context context, Requester caller) {
        users.delete(caller, context.pathParam("user"));
        context.status(204);
    }

    private void link(Context context, Requester caller) {
        answer(context, "link", users.link(caller, context.pathParam("user")));
    }

    private void issueToken(Context context, Requester caller) {
        int days = Objects.requireNonNullElse(
                Bodies.fields(context).only("days").optionalInt("days"), ManageUsers.TOKEN_DAYS);
        answer(context, "token", users.issueToken(caller, context.pathParam("user"), days));
    }

    private void revokeToken(Context context, Requester caller) {
        users.revokeToken(caller, context.pathParam("user"));
        context.status(204);
    }

    private static @Nullable Grants grants(Fields body) {
        return body.has("grants") ? Grants.parse(body.texts("grants")) : null;
    }

    private static void answer(Context context, String key, ManageUsers.Credential credential) {
        Bodies.answer(context, 201, Map.of(key, credential.secret().reveal(), "expires_at", credential.expiresAt()));
    }
}
