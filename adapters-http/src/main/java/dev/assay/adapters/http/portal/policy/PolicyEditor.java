package dev.assay.adapters.http.portal.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.portal.frame.Form;
import dev.assay.adapters.http.portal.frame.Portal;
import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.adapters.http.portal.frame.Visit;
import dev.assay.adapters.http.portal.frame.WrongFieldException;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.policy.Action;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.rule.RuleCatalogue;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Sha256;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.in.policy.PolicyHistory;
import dev.assay.ports.in.workbench.LintPolicies;
import dev.assay.ports.in.workbench.Replay;
import dev.assay.ports.in.workbench.ReplayOrders;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.PolicyVersion;
import java.util.List;
import java.util.Map;

/** The policy editor. The draft lives in the form alone, with the version from which it started. */
public record PolicyEditor(
        Portal portal,
        ManagePolicies policies,
        PolicyHistory history,
        PolicyFormat format,
        LintPolicies lint,
        ReplayOrders replay)
        implements Routes {
    private static final String YAML = "yaml";
    private static final String VIEW = "view";
    private static final String VERSION = "version";

    /** The name of the policy that is being changed; empty for a new one. */
    private static final String EDITING = "editing";

    @Override
    public List<Route> routes() {
        Portal.Area writers = portal.needing(Permission.MANAGE_POLICIES);
        return List.of(
                writers.page("/new-policy", this::blank),
                writers.page("/policies/{policy}/edit", this::edit),
                writers.action("/policy-editor", this::step, this::show));
    }

    private void blank(Visit visit) {
        visit.form().set(VERSION, 0).set("enabled", true).set("actions", List.of(Action.values()));
        show(visit);
    }

    private void edit(Visit visit) {
        ActivePolicy active = policies.show(visit.caller(), visit.path("policy"));
        new PolicyForm(visit.form()
                        .set(EDITING, active.policy().name())
                        .set(VERSION, active.version().version()))
                .fill(active.policy());
        show(visit);
    }

    private void show(Visit visit) {
        visit.render("policy/editor");
    }

    private void step(Visit visit) {
        Form form = visit.form();
        PolicyForm fields = new PolicyForm(form);
        switch (form.flag("remove") ? "remove" : form.text("step")) {
            case "remove" -> fields.remove(form.text("remove"));
            case "add" ->
                form.set(
                                "added",
                                fields.add(form.required("new_rule", RuleCatalogue::named))
                                        .number())
                        .set("new_rule", null);
            case "form" -> toFields(form);
            case YAML -> toYaml(form);
            case "save" -> {
                save(visit);
                return;
            }
            default -> {
                review(visit, draft(form));
                return;
            }
        }
        show(visit);
    }

    private void toFields(Form form) {
        if (!form.text(YAML).isEmpty()) {
            new PolicyForm(form).fill(draft(form));
        } else {
            form.preset("name", form.text(EDITING)).preset("enabled", true).preset("actions", List.of(Action.values()));
        }
        form.set(VIEW, null);
    }

    private void toYaml(Form form) {
        boolean untouched = form.text("name").isEmpty()
                && form.text("domains").isEmpty()
                && form.text("description").isEmpty()
                && new PolicyForm(form).slots().isEmpty();
        form.set(YAML, untouched ? "" : format.write(draft(form))).set(VIEW, YAML);
    }

    private Policy draft(Form form) {
        boolean yaml = form.text(VIEW).equals(YAML);
        Policy draft = yaml
                ? form.about(
                        YAML, () -> only(format.read("YAML", form.typed(YAML).getBytes(UTF_8))))
                : new PolicyForm(form).read();
        if (form.flag(EDITING) && !draft.name().equals(form.text(EDITING))) {
            throw new WrongFieldException(
                    yaml ? YAML : "name",
                    "a policy keeps its name, " + Printable.quoted(form.text(EDITING))
                            + "; for another, make a new policy");
        }
        return draft;
    }

    private void review(Visit visit, Policy draft) {
        Requester caller = visit.caller();
        String source = format.write(draft);
        visit.render(
                "policy/editor",
                Map.of(
                        "review",
                        new Review(
                                Sha256.hex(source),
                                history.against(caller, draft.name(), source),
                                lint.lint(caller, List.of(draft)),
                                replay.replay(caller, List.of(draft), Replay.Listener.NONE))));
    }

    private void save(Visit visit) {
        Form form = visit.form();
        Policy draft = draft(form);
        if (!Sha256.hex(format.write(draft)).equals(form.text("reviewed"))) {
            visit.reject(
                    409,
                    RefusedException.conflict(
                            "the draft changed after its review, so it is not saved yet; here is the new review"));
            review(visit, draft);
            return;
        }
        try {
            ManagePolicies.Applied applied =
                    policies.save(visit.caller(), draft, form.required(VERSION, Form::wholeNumber));
            visit.done(Section.POLICIES.path(draft.name()), "The policy is " + applied.effect() + ".");
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.CONFLICT) {
                throw e;
            }
            rebase(visit, draft, e);
        }
    }

    /** Keeps the draft, and shows it against what the other person saved. Only a second save replaces theirs. */
    private void rebase(Visit visit, Policy draft, RefusedException conflict) {
        Form form = visit.form();
        if (!form.flag(EDITING)) {
            throw new WrongFieldException(
                    form.text(VIEW).equals(YAML) ? YAML : "name",
                    "there is already a policy named " + Printable.quoted(draft.name()));
        }
        PolicyVersion newest = history.of(visit.caller(), draft.name()).get(0).version();
        form.set(VERSION, newest.source() == null ? 0 : newest.version());
        visit.reject(
                409,
                RefusedException.conflict(
                        conflict.getMessage() + ". The review now shows what your draft would change in theirs"));
        review(visit, draft);
    }

    private static Policy only(List<Policy> policies) {
        if (policies.size() != 1) {
            throw new InvalidInputException("this holds " + policies.size()
                    + " policies; the editor takes one, and 'assay policy apply' any number");
        }
        return policies.get(0);
    }
}
