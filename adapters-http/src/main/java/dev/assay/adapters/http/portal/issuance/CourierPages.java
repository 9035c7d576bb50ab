package dev.assay.adapters.http.portal.issuance;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.portal.frame.WrongFieldException;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Networks;
import dev.assay.domain.access.Permission;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.courier.Pins;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.text.Handles;
import dev.assay.ports.in.courier.CourierChanges;
import dev.assay.ports.in.courier.CourierSetup;
import dev.assay.ports.in.courier.ManageCouriers;
import dev.assay.ports.in.settings.ManageSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Registering and changing couriers. */
public record CourierPages(Portal portal, ManageCouriers couriers, CourierSetup setup, ManageSettings settings)
        implements Routes {
    private static final String ONE = "/couriers/{courier}";

    @Override
    public List<Route> routes() {
        Portal.Area pki = portal.needing(Permission.MANAGE_PKI);
        return List.of(
                pki.page("/couriers", this::list),
                pki.page("/new-courier", this::blank),
                pki.action("/new-courier", this::add, this::blank),
                pki.page(ONE, this::show),
                pki.action(ONE, this::changeAccess, this::show),
                pki.action(ONE + "/trust", this::changeTrust, this::show),
                pki.action(ONE + "/rotate-secret", this::rotate, this::show),
                pki.action(ONE + "/delete", this::delete, this::show));
    }

    private void list(Visit visit) {
        visit.render(
                "issuance/couriers",
                Map.of("page", couriers.list(visit.caller(), visit.page()), "settings", settings.current()));
    }

    private void blank(Visit visit) {
        if (settings.current().forbidding(AuthMethod.CLIENT_SECRET).isEmpty()) {
            visit.form().preset("method", AuthMethod.CLIENT_SECRET);
        }
        visit.render("issuance/newCourier", Map.of("settings", settings.current()));
    }

    private void add(Visit visit) {
        Form form = visit.form();
        String name = form.required("name", text -> Handles.checked("courier name", text));
        Grants grants = form.entries("grants", Grants::parse);
        if (grants.entries().isEmpty()) {
            throw new WrongFieldException("grants", "allow at least one name, or the courier can ask for nothing");
        }
        List<String> names = form.entries("names", CourierSetup::checked);
        Networks sources = form.entries("sources", Networks::parse);
        MethodForm method = method(form);
        CourierChanges wanted = new CourierChanges(grants, method.method(), method.read(form), sources, true);
        showSetup(
                visit,
                form.naming("name", () -> method.blaming(() -> couriers.add(visit.caller(), name, wanted))),
                names);
    }

    private void show(Visit visit) {
        CourierRecord courier = couriers.show(visit.caller(), visit.path("courier"));
        MethodForm method = MethodForm.of(courier.trust().method());
        Form form = visit.form()
                .preset("enabled", courier.enabled())
                .preset("method", method.method())
                .preset("overlap_hours", ManageCouriers.USUAL_OVERLAP_HOURS)
                .preset("grants", String.join("\n", courier.grants().entries()))
                .preset("sources", String.join("\n", courier.sources().entries()));
        courier.trust().pins().values().forEach((pin, value) -> form.preset(method.field(pin), value));
        visit.render(
                "issuance/courier",
                Map.of(
                        "courier",
                        courier,
                        "settings",
                        settings.current(),
                        "config",
                        setup.configuration(new ManageCouriers.Registered(courier, null), List.of())));
    }

    private void changeAccess(Visit visit) {
        Form form = visit.form();
        update(
                visit,
                new CourierChanges(
                        form.entries("grants", Grants::parse),
                        null,
                        Pins.NONE,
                        form.entries("sources", Networks::parse),
                        form.flag("enabled")));
    }

    private void changeTrust(Visit visit) {
        MethodForm method = method(visit.form());
        CourierChanges changes = new CourierChanges(null, method.method(), method.read(visit.form()), null, null);
        method.blaming(() -> update(visit, changes));
    }

    private ManageCouriers.Registered update(Visit visit, CourierChanges changes) {
        ManageCouriers.Registered updated = couriers.update(visit.caller(), visit.path("courier"), changes);
        if (updated.secret() == null) {
            visit.done(
                    Section.COURIERS.path(updated.courier().name()),
                    "Saved. It holds from the courier's next request.");
        } else {
            showSetup(visit, updated, List.of());
        }
        return updated;
    }

    private void rotate(Visit visit) {
        showSetup(
                visit,
                visit.form()
                        .required(
                                "overlap_hours",
                                hours -> couriers.rotateSecret(
                                        visit.caller(),
                                        visit.path("courier"),
                                        Duration.ofHours(Form.wholeNumber(hours)))),
                List.of());
    }

    private void delete(Visit visit) {
        couriers.delete(visit.caller(), visit.path("courier"));
        visit.done("/couriers", "Deleted the courier " + visit.path("courier") + ".");
    }

    private void showSetup(Visit visit, ManageCouriers.Registered registered, List<String> names) {
        visit.render(
                "issuance/courierSetup",
                Map.of("registered", registered, "instructions", setup.instructions(registered, names)));
    }

    private static MethodForm method(Form form) {
        return MethodForm.of(form.required("method", AuthMethod::parse));
    }
}
