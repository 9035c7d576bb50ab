package dev.assay.adapters.http.portal.policy;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.in.policy.PolicyHistory;
import dev.assay.ports.in.workbench.CheckCompliance;
import dev.assay.ports.in.workbench.LintPolicies;
import dev.assay.ports.in.workbench.Replay;
import dev.assay.ports.in.workbench.TryCases;
import dev.assay.ports.out.policy.PolicyFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reading policies and their history, and the workbench's reports on them. */
public record PolicyPages(
        Portal portal,
        ManagePolicies policies,
        PolicyHistory history,
        PolicyFormat format,
        LintPolicies lint,
        CheckCompliance compliance,
        TryCases cases)
        implements Routes {
    private static final String ONE = "/policies/{policy}";

    @Override
    public List<Route> routes() {
        Portal.Area readers = portal.needing(Permission.OVERSEE);
        Portal.Area writers = portal.needing(Permission.MANAGE_POLICIES);
        Consumer<Visit> blankCases = visit -> visit.render("policy/cases");
        Consumer<Visit> blankCompliance = visit -> visit.render("policy/compliance");
        return List.of(
                readers.page("/policies", this::list),
                readers.page(ONE, this::show),
                readers.page(ONE + "/history", this::versions),
                writers.action(ONE + "/rollback", this::rollBack, this::versions),
                writers.action(ONE + "/delete", this::delete, this::show),
                readers.page(
                        "/policy-lint",
                        visit -> visit.render("policy/lint", Map.of("findings", lint.lint(visit.caller(), List.of())))),
                readers.page("/policy-compliance", blankCompliance),
                readers.action("/policy-compliance", this::checkCompliance, blankCompliance),
                readers.page("/policy-tests", blankCases),
                readers.action("/policy-tests", this::runCases, blankCases));
    }

    private void list(Visit visit) {
        visit.render("policy/policies", Map.of("page", policies.list(visit.caller(), visit.page())));
    }

    private void show(Visit visit) {
        ActivePolicy active = policies.show(visit.caller(), visit.path("policy"));
        visit.render("policy/policy", Map.of("active", active, "yaml", format.write(active.policy())));
    }

    private void versions(Visit visit) {
        visit.render(
                "policy/history",
                Map.of("name", visit.path("policy"), "entries", history.of(visit.caller(), visit.path("policy"))));
    }

    private void rollBack(Visit visit) {
        int version = visit.form().required("version", Form::wholeNumber);
        String name =
                policies.rollback(visit.caller(), visit.path("policy"), version).name();
        visit.done(Section.POLICIES.path(name), "The policy is now as it was in version " + version + ".");
    }

    private void delete(Visit visit) {
        policies.delete(visit.caller(), visit.path("policy"));
        visit.done(
                Section.POLICIES.path(visit.path("policy")) + "/history",
                "The policy is deleted. Restoring a version brings it back.");
    }

    private void checkCompliance(Visit visit) {
        visit.render(
                "policy/compliance",
                Map.of("report", compliance.check(visit.caller(), List.of(), Replay.Listener.NONE)));
    }

    private void runCases(Visit visit) {
        Form form = visit.form();
        visit.render(
                "policy/cases",
                Map.of(
                        "results",
                        form.about("cases", () -> cases.run(visit.caller(), form.typed("cases"), List.of()))));
    }
}
