package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.authority.Hierarchy;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.RevokeAuthority;
import dev.assay.ports.out.peer.UpstreamCa;
import dev.assay.ports.out.store.Page;
import io.javalin.http.Context;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Administration of CAs. */
public final class AuthorityRoutes implements Routes {
    private static final String CAS = "/api/v1/cas";

    private final Bearer bearer;
    private final ManageAuthorities authorities;
    private final RevokeAuthority revocation;
    private final RevocationUrls urls;

    record UpstreamView(String id, String name, String kind, boolean isDefault, URI directory) {
        static UpstreamView of(UpstreamCa upstream) {
            return new UpstreamView(upstream.id(), upstream.name(), "acme", false, upstream.directory());
        }
    }

    /** The parent's CRL, which would list the key's revocation, is null unless Assay holds that parent. */
    record KeyView(
            String keyId,
            String subject,
            Instant notAfter,
            String crlUrl,
            @Nullable String parentCrlUrl,
            @Nullable Revocation revocation) {

        static KeyView of(IssuerKey key, Hierarchy hierarchy, RevocationUrls urls) {
            return new KeyView(
                    key.id(),
                    key.subject(),
                    key.notAfter(),
                    urls.complete(key.id()),
                    hierarchy.parentOf(key.id()).map(urls::complete).orElse(null),
                    hierarchy.revocationOf(key.id()));
        }
    }

    record CaView(
            String id,
            String name,
            String kind,
            boolean isDefault,
            @JsonUnwrapped KeyView key,
            String chainPem,
            String rootPem,
            List<KeyView> retiredKeys) {
        static CaView of(ManageAuthorities.Described described, RevocationUrls urls) {
            CertificateAuthority authority = described.authority();
            IssuerKey key = described.key();
            return new CaView(
                    authority.id(),
                    authority.name(),
                    "built_in",
                    authority.byDefault(),
                    KeyView.of(key, described.hierarchy(), urls),
                    key.chainPem(),
                    Pem.certificates(List.of(key.root())),
                    described.retired().stream()
                            .map(old -> KeyView.of(old, described.hierarchy(), urls))
                            .toList());
        }
    }

    public AuthorityRoutes(
            Bearer bearer, ManageAuthorities authorities, RevokeAuthority revocation, RevocationUrls urls) {
        this.bearer = bearer;
        this.authorities = authorities;
        this.revocation = revocation;
        this.urls = urls;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(GET, CAS, Permission.OVERSEE, this::list),
                bearer.route(GET, CAS + "/{id}", Permission.OVERSEE, this::show),
                bearer.route(POST, CAS, Permission.MANAGE_PKI, this::add),
                bearer.route(POST, CAS + "/{id}/rotate", Permission.MANAGE_PKI, this::rotate),
                bearer.route(POST, CAS + "/{id}/revoke", Permission.MANAGE_PKI, this::revoke),
                bearer.route(POST, CAS + "/{id}/make-default", Permission.MANAGE_PKI, this::makeDefault));
    }

    private void list(Context context, Requester caller) {
        List<Object> all = new ArrayList<>();
        authorities.list(caller).forEach(described -> all.add(view(described)));
        authorities.upstreams(caller).all().forEach(upstream -> all.add(UpstreamView.of(upstream)));
        Bodies.answer(context, 200, new Page<>(all, null));
    }

    private void show(Context context, Requester caller) {
        String id = context.pathParam("id");
        Optional<UpstreamCa> upstream = authorities.upstreams(caller).find(id);
        Bodies.answer(
                context,
                200,
                upstream.isPresent() ? UpstreamView.of(upstream.get()) : view(authorities.show(caller, id)));
    }

    private void makeDefault(Context context, Requester caller) {
        Bodies.answer(context, 200, view(authorities.makeDefault(caller, context.pathParam("id"))));
    }

    /** A body that brings certificates imports a CA; any other creates one. */
    private void add(Context context, Requester caller) {
        Fields body = Bodies.fields(context);
        String id = body.text("id");
        String name = Objects.requireNonNullElse(body.optionalText("name"), id);
        ManageAuthorities.Described added = body.has("certificates")
                ? authorities.importCa(
                        caller, id, name, saved(body.only("id", "name", "certificates", "private_key", "passphrase")))
                : authorities.create(caller, wanted(id, name, body));
        Bodies.answer(context, 201, view(added));
    }

    private void rotate(Context context, Requester caller) {
        Fields body = Bodies.fields(context);
        String id = context.pathParam("id");
        ManageAuthorities.Described rotated = body.has("certificates")
                ? authorities.rotate(caller, id, saved(body.only("certificates", "private_key", "passphrase")))
                : authorities.rotate(
                        caller,
                        id,
                        body.only("key_algorithm", "validity_days").optional("key_algorithm", KeyAlgorithm::parse),
                        days(body));
        Bodies.answer(context, 200, view(rotated));
    }

    /** The reason has no default, so that an empty request revokes nothing. */
    private void revoke(Context context, Requester caller) {
        Fields body = Bodies.fields(context).only("reason", "key_id");
        RevocationReason reason = RevocationReason.parse(body.text("reason"));
        Bodies.answer(
                context,
                200,
                view(revocation.revoke(caller, context.pathParam("id"), body.optionalText("key_id"), reason)));
    }

    private CaView view(ManageAuthorities.Described described) {
        return CaView.of(described, urls);
    }

    private static int days(Fields body) {
        return Objects.requireNonNullElse(body.optionalInt("validity_days"), ManageAuthorities.ISSUING_DAYS);
    }

    private static ManageAuthorities.NewCa wanted(String id, String name, Fields body) {
        body.only("id", "name", "key_algorithm", "validity_days", "own_root");
        return new ManageAuthorities.NewCa(
                id,
                name,
                Objects.requireNonNullElse(body.optional("key_algorithm", KeyAlgorithm::parse), KeyAlgorithm.EC_P256),
                days(body),
                body.flag("own_root"));
    }

    private static ManageAuthorities.SavedCa saved(Fields body) {
        return new ManageAuthorities.SavedCa(
                Bytes.of(body.text("certificates").getBytes(UTF_8)),
                Bytes.of(body.text("private_key").getBytes(UTF_8)),
                body.optional("passphrase", Secret::new));
    }
}
