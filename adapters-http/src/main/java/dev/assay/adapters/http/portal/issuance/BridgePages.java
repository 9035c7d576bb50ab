package dev.assay.adapters.http.portal.issuance;

import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.ports.in.bridge.ManageBridges;
import java.util.List;
import java.util.Map;

/** Registering and deleting Bridges. */
public record BridgePages(Portal portal, ManageBridges bridges) implements Routes {
    @Override
    public List<Route> routes() {
        Portal.Area pki = portal.needing(Permission.MANAGE_PKI);
        return List.of(
                pki.page("/bridges", this::list),
                pki.action("/bridges", this::add, this::list),
                pki.action("/bridges/{bridge}/delete", this::delete, this::list));
    }

    private void list(Visit visit) {
        visit.render("issuance/bridges", Map.of("page", bridges.list(visit.caller(), visit.page())));
    }

    private void add(Visit visit) {
        visit.render(
                "issuance/bridgeSetup",
                Map.of("registered", visit.form().required("name", name -> bridges.add(visit.caller(), name))));
    }

    private void delete(Visit visit) {
        bridges.delete(visit.caller(), visit.path("bridge"));
        visit.done("/bridges", "Deleted the Bridge " + visit.path("bridge") + ".");
    }
}
