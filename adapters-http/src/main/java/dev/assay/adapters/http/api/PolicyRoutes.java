package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.policy.Policy;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PolicyVersion;
import io.javalin.http.Context;
import java.util.List;

/** Administration of policies. They go in as the files that people keep, in YAML or JSON. */
public final class PolicyRoutes implements Routes {
    private static final String POLICIES = "/api/v1/policies";

    /** The one body that may be as large as a policy file, and only from a caller who may change policies. */
    private static final int MAX_FILE_BYTES = 32 << 20;

    private final Bearer bearer;
    private final ManagePolicies policies;
    private final PolicyFormat format;

    public PolicyRoutes(Bearer bearer, ManagePolicies policies, PolicyFormat format) {
        this.bearer = bearer;
        this.policies = policies;
        this.format = format;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(POST, POLICIES, Permission.MANAGE_POLICIES, this::apply),
                bearer.route(GET, POLICIES, Permission.OVERSEE, this::list),
                bearer.route(GET, POLICIES + "/{name}", Permission.OVERSEE, this::show),
                bearer.route(DELETE, POLICIES + "/{name}", Permission.MANAGE_POLICIES, this::delete));
    }

    private void apply(Context context, Requester caller) {
        List<Policy> sent = format.read("the body", Bodies.bytes(context, MAX_FILE_BYTES));
        Bodies.answer(context, 200, new Page<>(policies.apply(caller, sent, Query.flag(context, "dry_run")), null));
    }

    private void list(Context context, Requester caller) {
        Bodies.answer(context, 200, policies.list(caller, Query.page(context)).map(this::view));
    }

    private void show(Context context, Requester caller) {
        Bodies.answer(context, 200, view(policies.show(caller, context.pathParam("name"))));
    }

    private void delete(Context context, Requester caller) {
        policies.delete(caller, context.pathParam("name"));
        context.status(204);
    }

    private ObjectNode view(ActivePolicy active) {
        ObjectNode view = (ObjectNode)
                Json.read("a policy", format.writeJson(active.policy()).getBytes(UTF_8));
        PolicyVersion version = active.version();
        return view.put("enabled", active.policy().enabled())
                .put("version", version.version())
                .put("author", version.author())
                .put("updated_at", version.createdAt().toString())
                .put("yaml", version.source());
    }
}
