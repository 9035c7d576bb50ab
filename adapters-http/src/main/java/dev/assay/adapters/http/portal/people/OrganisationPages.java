package dev.assay.adapters.http.portal.people;

import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Show;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.settings.Settings;
import dev.assay.ports.in.audit.ReadAudit;
import dev.assay.ports.in.settings.ManageSettings;
import java.util.List;
import java.util.Map;

/** The audit log and the organisation's settings. */
public record OrganisationPages(Portal portal, ReadAudit audit, ManageSettings settings) implements Routes {
    @Override
    public List<Route> routes() {
        Portal.Area admin = portal.needing(Permission.ADMINISTER);
        return List.of(
                admin.page("/audit", this::log),
                admin.page("/settings", this::show),
                admin.action("/settings", this::change, this::show));
    }

    private void log(Visit visit) {
        visit.render("people/audit", Map.of("page", audit.list(visit.caller(), visit.page())));
    }

    private void show(Visit visit) {
        visit.render("people/settings", Map.of("settings", settings.show(visit.caller())));
    }

    /** One switch at a time, so that two administrators do not undo each other's. */
    private void change(Visit visit) {
        Setting setting = visit.form().required("setting", Setting::parse);
        boolean on = visit.form().flag("on");
        settings.change(visit.caller(), new Settings(Map.of(setting, on)));
        visit.done("/settings", Show.label(setting) + " is " + (on ? "on." : "off."));
    }
}
