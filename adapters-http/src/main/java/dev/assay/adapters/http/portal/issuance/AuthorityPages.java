package dev.assay.adapters.http.portal.issuance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.key.KeyAlgorithm;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Handles;
import dev.assay.ports.in.authority.ManageAuthorities;
import dev.assay.ports.in.authority.RevokeAuthority;
import java.util.List;
import java.util.Map;

/** Creating, importing, rotating and revoking CAs. */
public record AuthorityPages(
        Portal portal, ManageAuthorities authorities, RevokeAuthority revocation, RevocationUrls urls)
        implements Routes {
    private static final String ONE = "/cas/{id}";

    @Override
    public List<Route> routes() {
        Portal.Area readers = portal.needing(Permission.OVERSEE);
        Portal.Area pki = portal.needing(Permission.MANAGE_PKI);
        return List.of(
                readers.page("/cas", this::list),
                readers.page(ONE, this::show),
                pki.page("/new-ca", this::blank),
                pki.action("/new-ca", this::add, this::blank),
                pki.action(ONE + "/make-default", this::makeDefault, this::show),
                pki.action(ONE + "/rotate", this::rotate, this::show),
                pki.action(ONE + "/revoke", this::revoke, this::show));
    }

    private void list(Visit visit) {
        visit.render(
                "issuance/authorities",
                Map.of(
                        "authorities",
                        authorities.list(visit.caller()),
                        "upstreams",
                        authorities.upstreams(visit.caller())));
    }

    private void show(Visit visit) {
        preset(visit.form());
        visit.render(
                "issuance/authority",
                Map.of("described", authorities.show(visit.caller(), visit.path("id")), "urls", urls));
    }

    private void blank(Visit visit) {
        preset(visit.form());
        visit.render("issuance/newAuthority");
    }

    private void add(Visit visit) {
        Form form = visit.form();
        String id = form.required("id", text -> Handles.checked("CA id", text));
        String name = form.text("name").isEmpty() ? id : form.text("name");
        form.naming(
                "id",
                () -> imports(form)
                        ? authorities.importCa(visit.caller(), id, name, saved(form))
                        : authorities.create(
                                visit.caller(),
                                new ManageAuthorities.NewCa(
                                        id,
                                        name,
                                        form.required("key_algorithm", KeyAlgorithm::parse),
                                        days(form),
                                        form.flag("own_root"))));
        visit.done(Section.AUTHORITIES.path(id), "The CA is ready.");
    }

    private void makeDefault(Visit visit) {
        authorities.makeDefault(visit.caller(), visit.path("id"));
        visit.done(Section.AUTHORITIES.path(visit.path("id")), "This CA now signs every order that names no other.");
    }

    private void rotate(Visit visit) {
        Form form = visit.form();
        String id = visit.path("id");
        if (imports(form)) {
            authorities.rotate(visit.caller(), id, saved(form));
        } else {
            authorities.rotate(visit.caller(), id, form.optional("key_algorithm", KeyAlgorithm::parse), days(form));
        }
        visit.done(Section.AUTHORITIES.path(id), "The CA has a new key. Rotating revokes no certificate.");
    }

    private void revoke(Visit visit) {
        Form form = visit.form();
        String id = visit.path("id");
        String keyId = form.optional("key_id", text -> text);
        revocation.revoke(visit.caller(), id, keyId, form.required("reason", RevocationReason::parse));
        visit.done(
                Section.AUTHORITIES.path(id),
                (keyId == null ? "The CA" : "The key") + " is revoked. Its certificates follow in the background.");
    }

    private static void preset(Form form) {
        form.preset("source", "create").preset("validity_days", ManageAuthorities.ISSUING_DAYS);
    }

    private static boolean imports(Form form) {
        return form.text("source").equals("import");
    }

    private static int days(Form form) {
        return form.required("validity_days", Form::wholeNumber);
    }

    private static ManageAuthorities.SavedCa saved(Form form) {
        return new ManageAuthorities.SavedCa(
                form.required("certificates", pem -> Bytes.of(pem.getBytes(UTF_8))),
                form.required("private_key", pem -> Bytes.of(pem.getBytes(UTF_8))),
                form.flag("passphrase") ? form.secret("passphrase") : null);
    }
}
