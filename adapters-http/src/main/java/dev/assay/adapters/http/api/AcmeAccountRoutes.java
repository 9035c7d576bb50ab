package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.PATCH;
import static io.javalin.http.HandlerType.POST;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.OrderOptions;
import dev.assay.ports.in.acme.ManageAcmeAccounts;
import dev.assay.ports.out.store.Page;
import io.javalin.http.Context;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Administration of ACME accounts, and of the clients that have registered. */
public final class AcmeAccountRoutes implements Routes {
    private static final String ACCOUNTS = "/api/v1/acme-accounts";
    private static final String ONE = ACCOUNTS + "/{account}";
    private static final String REGISTRATIONS = "/api/v1/acme-registrations";

    private static final String GRANTS = "grants";
    private static final String CHALLENGES = "challenges";
    private static final String DAYS = "validity_days";
    private static final String CA = "certificate_authority";
    private static final String CT = "certificate_transparency";

    private final Bearer bearer;
    private final ManageAcmeAccounts accounts;
    private final String directory;

    record RegistrationView(
            UUID id,
            @Nullable String account,
            AcmeStatus status,
            List<String> contacts,
            String thumbprint,
            Instant createdAt) {

        static RegistrationView of(AcmeClient client) {
            Registration registration = client.registration();
            AcmeAccount account = client.account();
            return new RegistrationView(
                    registration.id(),
                    account == null ? null : account.name(),
                    registration.status(),
                    registration.contacts(),
                    registration.key().thumbprint(),
                    registration.createdAt());
        }
    }

    /** The directory is the URL that clients are given. */
    public AcmeAccountRoutes(Bearer bearer, ManageAcmeAccounts accounts, String directory) {
        this.bearer = bearer;
        this.accounts = accounts;
        this.directory = directory;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, ACCOUNTS, Permission.MANAGE_PKI, this::add),
                bearer.route(GET, ACCOUNTS, Permission.MANAGE_PKI, this::list),
                bearer.route(GET, ONE, Permission.MANAGE_PKI, this::show),
                bearer.route(PATCH, ONE, Permission.MANAGE_PKI, this::update),
                bearer.route(DELETE, ONE, Permission.MANAGE_PKI, this::delete),
                bearer.route(POST, ONE + "/rotate-key", Permission.MANAGE_PKI, this::rotateKey),
                bearer.route(GET, REGISTRATIONS, Permission.MANAGE_PKI, this::registrations),
                bearer.route(POST, REGISTRATIONS + "/{id}/deactivate", Permission.MANAGE_PKI, this::deactivate));
    }

    private void add(Context context, Requester caller) {
        Fields body = Bodies.fields(context).only("name", GRANTS, CHALLENGES, DAYS, CA, CT);
        AcmeAccount.Terms defaults =
                new AcmeAccount.Terms(Grants.parse(body.texts(GRANTS)), true, OrderOptions.DEFAULTS);
        Bodies.answer(context, 201, view(accounts.add(caller, body.text("name"), changed(defaults, body))));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, accounts.list(caller, Query.page(context)).map(this::view));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, view(accounts.show(caller, context.pathParam("account"))));
    }

    private void update(Context context, Requester caller) {
        Fields body = Bodies.fields(context).only("enabled", GRANTS, CHALLENGES, DAYS, CA, CT);
        AcmeAccount updated = accounts.update(
                caller, context.pathParam("account"), terms -> changed(terms, body), body.optionalFlag("enabled"));
        Bodies.answer(context, 200, view(updated));
    }

    private void delete(Context context, Requester caller) {
        accounts.delete(caller, context.pathParam("account"));
        context.status(204);
    }

    private void rotateKey(Context context, Requester caller) {
        Bodies.answer(context, 200, view(accounts.rotateKey(caller, context.pathParam("account"))));
    }

    private void registrations(Context context, Requester caller) {
        Page<AcmeClient> page = accounts.registrations(caller, Query.text(context, "account"), Query.page(context));
        Bodies.answer(context, 200, page.map(RegistrationView::of));
    }

    private void deactivate(Context context, Requester caller) {
        Bodies.answer(context, 200, RegistrationView.of(accounts.deactivate(caller, context.pathParam("id"))));
    }

    /** The terms with what the body gives. Zero days, or an empty CA, go back to the default. */
    private static AcmeAccount.Terms changed(AcmeAccount.Terms terms, Fields body) {
        OrderOptions options = terms.options();
        Integer days = body.has(DAYS) ? body.optionalInt(DAYS) : options.validityDays();
        String ca = body.has(CA) ? body.text(CA) : options.certificateAuthority();
        return new AcmeAccount.Terms(
                body.has(GRANTS) ? Grants.parse(body.texts(GRANTS)) : terms.grants(),
                body.has(CHALLENGES) ? body.flag(CHALLENGES) : terms.challenges(),
                new OrderOptions(
                        days == null || days == 0 ? null : days,
                        ca == null || ca.isEmpty() ? null : ca,
                        null,
                        body.has(CT) ? body.flag(CT) : options.certificateTransparency()));
    }

    private ObjectNode view(ManageAcmeAccounts.Keyed keyed) {
        return view(keyed.account()).put("hmac_key", keyed.hmacKey().reveal());
    }

    private ObjectNode view(AcmeAccount account) {
        OrderOptions options = account.terms().options();
        return Json.MAPPER
                .createObjectNode()
                .put("name", account.name())
                .put("directory", directory)
                .put("key_id", account.id().toString())
                .putPOJO(GRANTS, account.terms().grants().entries())
                .put(CHALLENGES, account.terms().challenges())
                .put(DAYS, options.validityDays())
                .put(CA, options.certificateAuthority())
                .put(CT, options.certificateTransparency())
                .put("enabled", account.enabled())
                .putPOJO("created_at", account.createdAt().truncatedTo(ChronoUnit.MILLIS));
    }
}
