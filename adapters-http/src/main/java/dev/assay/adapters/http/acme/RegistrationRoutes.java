package dev.assay.adapters.http.acme;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.in.acme.FindAcmeOrders;
import dev.assay.ports.in.acme.RegisterClients;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Accounts and key rollover (RFC 8555, section 7.3). Unknown fields are ignored, as the protocol asks. */
public final class RegistrationRoutes implements Routes {
    private static final String BINDING = "externalAccountBinding";
    private static final String INNER = "the inner JWS";

    private final Resources resources;
    private final Signatures signatures;
    private final AcmeUrls urls;
    private final RegisterClients clients;
    private final FindAcmeOrders orders;

    public RegistrationRoutes(Resources resources, RegisterClients clients, FindAcmeOrders orders) {
        this.resources = resources;
        this.signatures = resources.signatures();
        this.urls = resources.urls();
        this.clients = clients;
        this.orders = orders;
    }

    @Override
    public List<Route> routes() {
        return Resources.all(
                resources.signed(AcmeUrls.NEW_ACCOUNT, this::register),
                resources.forClients(AcmeUrls.ACCOUNT + "{id}", this::account),
                resources.forClients(AcmeUrls.ACCOUNT + "{id}/orders", this::orders),
                resources.forClients(AcmeUrls.KEY_CHANGE, this::changeKey));
    }

    private void register(Context context, Jws request) {
        ClientKey key = signatures.key(request);
        Fields body = request.fields();
        Optional<AcmeClient> existing = clients.existing(key.identity());
        if (existing.isPresent()) {
            answer(context, 200, existing.get().registration());
            return;
        }
        if (body.flag("onlyReturnExisting")) {
            throw ProblemType.ACCOUNT_DOES_NOT_EXIST.because("no account has this key");
        }
        RegisterClients.Result result = clients.register(
                key.identity(),
                key.material(),
                Objects.requireNonNullElse(body.optionalTexts("contact"), List.of()),
                body.has(BINDING) ? binding(request, key) : null);
        Registration registration = result.client().registration();
        ObjectNode view = view(registration);
        if (result.created() && body.has(BINDING)) {
            view.set(BINDING, request.payload().path(BINDING));
        }
        answer(context, result.created() ? 201 : 200, registration, view);
    }

    /** RFC 8555, section 7.3.4. */
    private RegisterClients.Binding binding(Jws request, ClientKey key) {
        Jws binding = Jws.readInner(BINDING, request.payload().path(BINDING), request);
        String keyId = binding.kid();
        if (keyId == null || !binding.algorithm().equals("HS256")) {
            throw ProblemType.MALFORMED.because(BINDING + " must have a kid, and be signed with HS256");
        }
        if (!signatures
                .parse(binding.payload())
                .identity()
                .thumbprint()
                .equals(key.identity().thumbprint())) {
            throw ProblemType.MALFORMED.because(BINDING + " binds another key than the one that signed the request");
        }
        return new RegisterClients.Binding(keyId, binding::hasMacOf);
    }

    private void account(Context context, AcmeClient client, Jws request) {
        requireOwn(context, client);
        Registration registration = client.registration();
        if (!request.isEmpty()) {
            Fields body = request.fields();
            if (AcmeStatus.DEACTIVATED.toString().equals(body.optionalText("status"))) {
                registration = clients.deactivate(client);
            } else if (body.has("contact") && !body.texts("contact").equals(registration.contacts())) {
                registration = clients.changeContacts(client, body.texts("contact"));
            }
        }
        answer(context, 200, registration);
    }

    private void orders(Context context, AcmeClient client, Jws request) {
        requireOwn(context, client);
        Resources.requireEmpty(request);
        Page<UUID> page = orders.list(client, new PageRequest(context.queryParam("cursor"), PageRequest.DEFAULT_LIMIT));
        if (page.nextCursor() != null) {
            Resources.link(context, urls.account(client.id()) + "/orders?cursor=" + page.nextCursor(), "next");
        }
        Bodies.answer(context, 200, Map.of("orders", page.map(urls::order).items()));
    }

    /** RFC 8555, section 7.3.5. */
    private void changeKey(Context context, AcmeClient client, Jws request) {
        Jws inner = Jws.readInner(INNER, request.payload(), request);
        ClientKey key = signatures.embeddedKey(inner, INNER);
        if (!inner.fields().text("account").equals(urls.account(client.id()))) {
            throw ProblemType.MALFORMED.because("account must be the URL of the account that signed the request");
        }
        AccountKey old = signatures.parse(inner.payload().path("oldKey")).identity();
        if (!old.thumbprint().equals(client.registration().key().thumbprint())) {
            throw ProblemType.MALFORMED.because("oldKey must be the account's present key");
        }
        Optional<UUID> holder = clients.changeKey(client, key.identity(), key.material());
        if (holder.isPresent()) {
            context.header("Location", urls.account(holder.get()));
            throw RefusedException.conflict("an account has the new key already");
        }
        answer(context, 200, client.registration());
    }

    private static void requireOwn(Context context, AcmeClient client) {
        if (!context.pathParam("id").equals(client.id().toString())) {
            throw ProblemType.UNAUTHORIZED.because("this URL is another account's");
        }
    }

    private void answer(Context context, int status, Registration registration) {
        answer(context, status, registration, view(registration));
    }

    private void answer(Context context, int status, Registration registration, ObjectNode view) {
        context.header("Location", urls.account(registration.id()));
        Bodies.answer(context, status, view);
    }

    private ObjectNode view(Registration registration) {
        return Json.MAPPER
                .createObjectNode()
                .put("status", registration.status().toString())
                .putPOJO("contact", registration.contacts())
                .put("orders", urls.account(registration.id()) + "/orders");
    }
}
