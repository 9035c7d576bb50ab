package dev.assay.adapters.http.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.AcmeStatus;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.acme.RenewalId;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.request.Csr;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.acme.AcmeOrderState;
import dev.assay.ports.in.acme.Authorize;
import dev.assay.ports.in.acme.FinalizeAcmeOrder;
import dev.assay.ports.in.acme.FindAcmeOrders;
import dev.assay.ports.in.acme.OpenAcmeOrder;
import dev.assay.ports.in.certificate.ChainedCertificate;
import dev.assay.ports.out.pki.PkiReader;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;

/** Orders, their finalization and their certificates (RFC 8555, section 7.4). */
public final class AcmeOrderRoutes implements Routes {
    private final Resources resources;
    private final AcmeUrls urls;
    private final PkiReader reader;
    private final OpenAcmeOrder opening;
    private final FindAcmeOrders orders;
    private final Authorize authorize;
    private final FinalizeAcmeOrder finalizing;

    public AcmeOrderRoutes(
            Resources resources,
            PkiReader reader,
            OpenAcmeOrder opening,
            FindAcmeOrders orders,
            Authorize authorize,
            FinalizeAcmeOrder finalizing) {
        this.resources = resources;
        this.urls = resources.urls();
        this.reader = reader;
        this.opening = opening;
        this.orders = orders;
        this.authorize = authorize;
        this.finalizing = finalizing;
    }

    @Override
    public List<Route> routes() {
        return Resources.all(
                resources.forClients(AcmeUrls.NEW_ORDER, this::open),
                resources.forClients(AcmeUrls.ORDER + "{id}", this::show),
                resources.forClients(AcmeUrls.ORDER + "{id}/finalize", this::finalizeOrder),
                resources.forClients(AcmeUrls.CERTIFICATE + "{serial}", this::certificate));
    }

    private void open(Context context, AcmeClient client, Jws request) {
        JsonNode payload = request.payload();
        Fields body = Fields.of("the payload", payload);
        if (body.has("notBefore") || body.has("notAfter")) {
            throw ProblemType.MALFORMED.because(
                    "notBefore and notAfter cannot be chosen; 'assay acme-account update --days' sets the validity");
        }
        if (!payload.path("identifiers").isArray()) {
            throw ProblemType.MALFORMED.because("identifiers must be a list");
        }
        List<Identifier> identifiers = payload.path("identifiers")
                .valueStream()
                .map(node -> Fields.of("each identifier", node))
                .map(identifier -> new Identifier(identifier.text("type"), identifier.text("value")))
                .toList();
        answer(context, 201, opening.open(client, identifiers, body.optional("replaces", RenewalId::parse)));
    }

    private void show(Context context, AcmeClient client, Jws request) {
        AcmeOrderState state = orders.show(client, context.pathParam("id"));
        Resources.requireEmpty(request);
        authorize.resumeOverdue(client, state.order());
        answer(context, 200, state);
    }

    private void finalizeOrder(Context context, AcmeClient client, Jws request) {
        byte[] der = request.fields().parsed("csr", Base64Url::decode);
        answer(context, 200, finalizing.finalizeOrder(client, context.pathParam("id"), csr(der)));
    }

    private Csr csr(byte[] der) {
        try {
            return reader.readCsr(der);
        } catch (InvalidInputException e) {
            throw ProblemType.BAD_CSR.because("csr: " + e.getMessage());
        }
    }

    private void certificate(Context context, AcmeClient client, Jws request) {
        Resources.requireEmpty(request);
        ChainedCertificate chained = orders.certificate(client, Serial.parse(context.pathParam("serial")));
        context.contentType("application/pem-certificate-chain")
                .result((chained.certificate().pem() + chained.chainPem()).getBytes(UTF_8));
    }

    private void answer(Context context, int status, AcmeOrderState state) {
        context.header("Location", urls.order(state.order().id()));
        if (state.status() == AcmeStatus.PROCESSING) {
            context.header("Retry-After", "2");
        }
        Bodies.answer(context, status, view(state));
    }

    private ObjectNode view(AcmeOrderState state) {
        AcmeOrder order = state.order();
        ObjectNode view = Json.MAPPER
                .createObjectNode()
                .put("status", state.status().toString())
                .put("expires", order.expires().toString())
                .put("finalize", urls.order(order.id()) + "/finalize");
        ArrayNode identifiers = view.putArray("identifiers");
        ArrayNode authorizations = view.putArray("authorizations");
        for (Identifier identifier : order.identifiers()) {
            identifiers.addObject().put("type", identifier.type()).put("value", identifier.value());
            authorizations.add(urls.authorization(order.id(), authorizations.size()));
        }
        Optional.ofNullable(order.replaces()).ifPresent(id -> view.put("replaces", id.toString()));
        Optional.ofNullable(state.serial())
                .ifPresent(serial -> view.put("certificate", urls.of(AcmeUrls.CERTIFICATE + serial)));
        Optional.ofNullable(state.error()).ifPresent(error -> view.set("error", AcmeProblems.view(error)));
        return state.warnings().isEmpty() ? view : view.putPOJO("warnings", state.warnings());
    }
}
