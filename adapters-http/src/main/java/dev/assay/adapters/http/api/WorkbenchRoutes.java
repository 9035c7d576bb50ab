package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.workbench.CheckCompliance;
import dev.assay.ports.in.workbench.LintPolicies;
import dev.assay.ports.in.workbench.ReplayOrders;
import dev.assay.ports.in.workbench.TryCases;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.Page;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;

/** Trying policies out. The body is a draft, as a policy file; without one, the question is about today's policies. */
public final class WorkbenchRoutes implements Routes {

    private static final String POLICIES = "/api/v1/policies";

    private final Bearer bearer;
    private final PolicyFormat format;
    private final LintPolicies lint;
    private final TryCases cases;
    private final ReplayOrders replay;
    private final CheckCompliance compliance;

    record CaseView(String name, int line, boolean passed, List<String> differences, Decision decision) {}

    record TestView(long passed, long failed, List<CaseView> cases) {}

    public WorkbenchRoutes(
            Bearer bearer,
            PolicyFormat format,
            LintPolicies lint,
            TryCases cases,
            ReplayOrders replay,
            CheckCompliance compliance) {
        this.bearer = bearer;
        this.format = format;
        this.lint = lint;
        this.cases = cases;
        this.replay = replay;
        this.compliance = compliance;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, POLICIES + "/lint", Permission.OVERSEE, this::lint),
                bearer.route(POST, POLICIES + "/test", Permission.OVERSEE, this::test),
                bearer.route(POST, POLICIES + "/replay", Permission.OVERSEE, this::replay),
                bearer.route(POST, POLICIES + "/compliance", Permission.OVERSEE, this::compliance));
    }

    private void lint(Context context, Requester caller) {
        Bodies.answer(context, 200, new Page<>(lint.lint(caller, draft(context)), null));
    }

    private void test(Context context, Requester caller) {
        Fields body = Bodies.fields(context).only("cases", "policies");
        String draft = Objects.requireNonNullElse(body.optionalText("policies"), "");
        List<CaseView> results = cases
                .run(
                        caller,
                        body.text("cases"),
                        draft.isBlank() ? List.of() : format.read("policies", draft.getBytes(UTF_8)))
                .stream()
                .map(result -> new CaseView(
                        result.tested().name(),
                        result.tested().line(),
                        result.passed(),
                        result.differences(),
                        result.decision()))
                .toList();
        long passed = results.stream().filter(CaseView::passed).count();
        Bodies.answer(context, 200, new TestView(passed, results.size() - passed, results));
    }

    private void replay(Context context, Requester caller) {
        List<Policy> draft = draft(context);
        if (draft.isEmpty()) {
            throw new InvalidInputException("the body must hold the draft policies, in YAML or JSON");
        }
        ReplayStream stream = new ReplayStream(context, "order");
        stream.end(replay.replay(caller, draft, stream));
    }

    private void compliance(Context context, Requester caller) {
        List<Policy> draft = draft(context);
        ReplayStream stream = new ReplayStream(context, "certificate");
        stream.end(compliance.check(caller, draft, stream));
    }

    private List<Policy> draft(Context context) {
        byte[] body = Bodies.bytes(context, PolicyRoutes.MAX_FILE_BYTES);
        return body.length == 0 ? List.of() : format.read("the body", body);
    }
}
