package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static io.javalin.http.HandlerType.PUT;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.policy.ActivePolicy;
import dev.assay.ports.in.policy.ManagePolicies;
import dev.assay.ports.in.policy.PolicyHistory;
import dev.assay.ports.out.policy.PolicyFormat;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PolicyVersion;
import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Administration of policies. They go in as the files that people keep, in YAML or JSON. */
public final class PolicyRoutes implements Routes {
    private static final String POLICIES = "/api/v1/policies";

    /** The one body that may be as large as a policy file, and only from a caller who may see policies. */
    static final int MAX_FILE_BYTES = 32 << 20;

    private final Bearer bearer;
    private final ManagePolicies policies;
    private final PolicyHistory history;
    private final PolicyFormat format;

    record VersionView(
            int version,
            String author,
            Instant createdAt,
            boolean deleted,
            @Nullable String yaml,
            List<String> diff) {}

    public PolicyRoutes(Bearer bearer, ManagePolicies policies, PolicyHistory history, PolicyFormat format) {
        this.history = history;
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
                bearer.route(PUT, POLICIES + "/{name}", Permission.MANAGE_POLICIES, this::save),
                bearer.route(GET, POLICIES + "/{name}/history", Permission.OVERSEE, this::history),
                bearer.route(POST, POLICIES + "/{name}/rollback", Permission.MANAGE_POLICIES, this::rollback),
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

    private void save(Context context, Requester caller) {
        String name = context.pathParam("name");
        Integer seen = Query.number(context, "version");
        if (seen == null) {
            throw new InvalidInputException("version is required: the one that was edited, or 0 for a new policy");
        }
        List<Policy> sent = format.read("the body", Bodies.bytes(context, MAX_FILE_BYTES));
        if (sent.size() != 1 || !sent.get(0).name().equals(name)) {
            throw new InvalidInputException("the body must hold one policy, named " + Printable.quoted(name));
        }
        Bodies.answer(context, 200, policies.save(caller, sent.get(0), seen));
    }

    private void history(Context context, Requester caller) {
        Page<PolicyHistory.Entry> entries = new Page<>(history.of(caller, context.pathParam("name")), null);
        Bodies.answer(context, 200, entries.map(entry -> {
            PolicyVersion version = entry.version();
            return new VersionView(
                    version.version(),
                    version.author(),
                    version.createdAt(),
                    version.source() == null,
                    version.source(),
                    entry.diff());
        }));
    }

    private void rollback(Context context, Requester caller) {
        Integer version = Bodies.fields(context).only("version").optionalInt("version");
        Bodies.answer(context, 200, policies.rollback(caller, context.pathParam("name"), version));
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
