package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.out.store.Page;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Administration of CAs. */
public final class AuthorityRoutes implements Routes {
    private static final String CAS = "/api/v1/cas";

    private final Bearer bearer;
    private final ManageAuthorities authorities;

    record CaView(
            String id,
            String name,
            boolean isDefault,
            String subject,
            Instant notAfter,
            String chainPem,
            String rootPem) {
        static CaView of(ManageAuthorities.Described described) {
            CertificateAuthority authority = described.authority();
            IssuerKey key = described.key();
            return new CaView(
                    authority.id(),
                    authority.name(),
                    authority.byDefault(),
                    key.subject(),
                    key.notAfter(),
                    key.chainPem(),
                    Pem.certificates(List.of(key.root())));
        }
    }

    public AuthorityRoutes(Bearer bearer, ManageAuthorities authorities) {
        this.bearer = bearer;
        this.authorities = authorities;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(GET, CAS, Permission.OVERSEE, this::list),
                bearer.route(GET, CAS + "/{id}", Permission.OVERSEE, this::show),
                bearer.route(POST, CAS, Permission.MANAGE_PKI, this::add),
                bearer.route(POST, CAS + "/{id}/make-default", Permission.MANAGE_PKI, this::makeDefault));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, new Page<>(authorities.list(caller), null).map(CaView::of));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, CaView.of(authorities.show(caller, context.pathParam("id"))));
    }

    private void makeDefault(Context context, Requester caller) {
        Bodies.answer(context, 200, CaView.of(authorities.makeDefault(caller, context.pathParam("id"))));
    }

    /** A body that brings certificates imports a CA; any other creates one. */
    private void add(Context context, Requester caller) {
        Fields body = Bodies.fields(context);
        String id = body.text("id");
        String name = Objects.requireNonNullElse(body.optionalText("name"), id);
        ManageAuthorities.Described added = body.has("certificates")
                ? authorities.importCa(caller, id, name, saved(body))
                : authorities.create(caller, wanted(id, name, body));
        Bodies.answer(context, 201, CaView.of(added));
    }

    private static ManageAuthorities.NewCa wanted(String id, String name, Fields body) {
        body.only("id", "name", "key_algorithm", "validity_days", "own_root");
        return new ManageAuthorities.NewCa(
                id,
                name,
                Objects.requireNonNullElse(body.optional("key_algorithm", KeyAlgorithm::parse), KeyAlgorithm.EC_P256),
                Objects.requireNonNullElse(body.optionalInt("validity_days"), ManageAuthorities.ISSUING_DAYS),
                body.flag("own_root"));
    }

    private static ManageAuthorities.SavedCa saved(Fields body) {
        body.only("id", "name", "certificates", "private_key", "passphrase");
        return new ManageAuthorities.SavedCa(
                Bytes.of(body.text("certificates").getBytes(UTF_8)),
                Bytes.of(body.text("private_key").getBytes(UTF_8)),
                body.optional("passphrase", Secret::new));
    }
}
