package dev.assay.adapters.http.portal.issuance;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Handles;
import dev.assay.ports.in.acme.ManageAcmeAccounts;
import java.util.List;
import java.util.Map;

/**
 * ACME accounts, and the clients that have registered under them.
 *
 * @param directory the URL that clients are given
 */
public record AcmePages(Portal portal, ManageAcmeAccounts accounts, String directory) implements Routes {
    private static final String ONE = "/acme-accounts/{account}";

    @Override
    public List<Route> routes() {
        Portal.Area pki = portal.needing(Permission.MANAGE_PKI);
        return List.of(
                pki.page("/acme-accounts", this::list),
                pki.page("/new-acme-account", this::blank),
                pki.action("/new-acme-account", this::add, this::blank),
                pki.page(ONE, this::show),
                pki.action(ONE, this::update, this::show),
                pki.action(
                        ONE + "/rotate-key",
                        visit -> showKey(visit, accounts.rotateKey(visit.caller(), visit.path("account"))),
                        this::show),
                pki.action(ONE + "/deactivate-client", this::deactivate, this::show),
                pki.action(ONE + "/delete", this::delete, this::show));
    }

    private void list(Visit visit) {
        visit.render(
                "issuance/acmeAccounts",
                Map.of("page", accounts.list(visit.caller(), visit.page()), "directory", directory));
    }

    private void blank(Visit visit) {
        visit.form().preset("challenges", true);
        visit.render("issuance/newAcmeAccount");
    }

    private void add(Visit visit) {
        Form form = visit.form();
        String name = form.required("name", text -> Handles.checked("ACME account name", text));
        AcmeAccount.Terms terms = terms(form);
        showKey(visit, form.naming("name", () -> accounts.add(visit.caller(), name, terms)));
    }

    private void show(Visit visit) {
        AcmeAccount account = accounts.show(visit.caller(), visit.path("account"));
        OrderOptions options = account.terms().options();
        visit.form()
                .preset("enabled", account.enabled())
                .preset("challenges", account.terms().challenges())
                .preset("grants", String.join("\n", account.terms().grants().entries()))
                .preset("validity_days", options.validityDays())
                .preset("certificate_authority", options.certificateAuthority())
                .preset("certificate_transparency", options.certificateTransparency());
        visit.render(
                "issuance/acmeAccount",
                Map.of(
                        "account",
                        account,
                        "directory",
                        directory,
                        "clients",
                        accounts.registrations(visit.caller(), account.name(), visit.page())));
    }

    private void update(Visit visit) {
        AcmeAccount.Terms terms = terms(visit.form());
        accounts.update(
                visit.caller(),
                visit.path("account"),
                present -> terms,
                visit.form().flag("enabled"));
        visit.done(Section.ACME.path(visit.path("account")), "Saved. Open orders are held to it too.");
    }

    private void deactivate(Visit visit) {
        accounts.deactivate(visit.caller(), visit.form().required("client", id -> id));
        visit.done(Section.ACME.path(visit.path("account")), "The client is deactivated.");
    }

    private void delete(Visit visit) {
        accounts.delete(visit.caller(), visit.path("account"));
        visit.done("/acme-accounts", "Deleted the ACME account " + visit.path("account") + ".");
    }

    private void showKey(Visit visit, ManageAcmeAccounts.Keyed keyed) {
        visit.render("issuance/acmeKey", Map.of("keyed", keyed, "directory", directory));
    }

    private static AcmeAccount.Terms terms(Form form) {
        return new AcmeAccount.Terms(
                form.entries("grants", Grants::parse),
                form.flag("challenges"),
                new OrderOptions(
                        form.number("validity_days"),
                        form.optional("certificate_authority", id -> id),
                        null,
                        form.flag("certificate_transparency")));
    }
}
