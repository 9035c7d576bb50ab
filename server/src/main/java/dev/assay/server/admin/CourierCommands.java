package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.Console;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.ConfigDestination;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay courier}. */
@Command(
        name = "courier",
        description = "Register and manage couriers.",
        footer = {
            "",
            "Example:",
            "  assay courier add web --allow '*.example.com' --name www.example.com --out config.yaml"
        })
public final class CourierCommands {
    private static final String COURIERS = "couriers";
    private static final String WHICH = "The courier's name or UUID.";

    @Command(
            description = "Register a courier and give its config.yaml. A secret in it is shown only this once.",
            footer = {
                "",
                "Example:",
                "  assay courier add web --allow '*.example.com' --name www.example.com --out config.yaml"
            })
    void add(
            @Parameters(paramLabel = "NAME", description = "What to call the courier.") String name,
            @Option(
                            names = "--allow",
                            paramLabel = "GRANT",
                            required = true,
                            description = "What it may ask for; repeat for each grant.")
                    List<String> grants,
            @Option(names = "--name", paramLabel = "NAME", description = "A name for its certificate; repeat for each.")
                    @Nullable
                    List<String> names,
            @Mixin TrustOptions trust,
            @Mixin ConfigDestination destination,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body =
                trust.fields().put("name", name).putPOJO("grants", grants).putPOJO("names", names);
        JsonNode added =
                destination.deliver(() -> remote.connect().send("POST", ApiClient.path(COURIERS), body), output);
        output.err()
                .printf(
                        "Registered the courier %s (%s)%s.%n",
                        name, added.path("uuid").asText(), destination.mention());
        added.path("warnings").forEach(warning -> output.err().println("warning: " + Printable.of(warning.asText())));
    }

    @Command(
            description = "List the couriers.",
            footer = {"", "Example:", "  assay courier list --format json"})
    void list(@Mixin Remote remote, @Mixin Output output) {
        output.list(
                remote.connect().list(ApiClient.path(COURIERS), Integer.MAX_VALUE),
                "There are no couriers. Register one with 'assay courier add'.",
                "name",
                "uuid",
                "method",
                "enabled",
                "last_seen",
                "grants");
    }

    @Command(
            description = "Show a courier.",
            footer = {"", "Example:", "  assay courier show web"})
    void show(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        print(remote.connect().get(ApiClient.path(COURIERS, name)), output);
    }

    @Command(
            description =
                    "Change a courier. It takes effect at once, also for tokens that it already has. An empty value clears one that is optional, and '--source any' clears its sources.",
            footer = {"", "Example:", "  assay courier update web --allow '*.example.com' --allow example.com"})
    void update(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Option(
                            names = "--allow",
                            paramLabel = "GRANT",
                            description = "Its grants, in place of the present ones; repeat for each.")
                    @Nullable
                    List<String> grants,
            @Option(names = "--enable", description = "Let a disabled courier in again.") boolean enable,
            @Mixin TrustOptions trust,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode changes = trust.fields();
        if (grants == null && !enable && changes.isEmpty()) {
            throw new InvalidInputException(
                    "nothing to change: give --allow, --enable, --source, or a method or its values");
        }
        patch(name, changes.putPOJO("grants", grants).put("enabled", enable ? Boolean.TRUE : null), remote, output);
    }

    @Command(
            description = "Lock a courier out and end its tokens. Its certificates stay valid.",
            footer = {"", "Example:", "  assay courier disable web"})
    void disable(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        patch(name, ApiClient.object().put("enabled", false), remote, output);
    }

    @Command(
            description = "Let a disabled courier in again.",
            footer = {"", "Example:", "  assay courier enable web"})
    void enable(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        patch(name, ApiClient.object().put("enabled", true), remote, output);
    }

    @Command(
            name = "rotate-secret",
            description = "Print a new secret. The old one works for a while longer.",
            footer = {"", "Example:", "  assay courier rotate-secret web --overlap-hours 0"})
    void rotateSecret(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Option(
                            names = "--overlap-hours",
                            paramLabel = "N",
                            description = "How long the old one works (default: 24).")
                    @Nullable
                    Integer hours,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode rotated = remote.connect()
                .send(
                        "POST",
                        ApiClient.path(COURIERS, name, "rotate-secret"),
                        ApiClient.object().put("overlap_hours", hours));
        output.print(
                rotated,
                () -> output.out().println(rotated.path("client_secret").asText()));
    }

    @Command(
            description = "Delete a courier. Its orders and certificates stay on record.",
            footer = {"", "Example:", "  assay courier delete web"})
    void delete(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Console console) {
        remote.connect().delete(ApiClient.path(COURIERS, name));
        console.err().println("Deleted the courier " + name + ".");
    }

    private static void patch(String name, ObjectNode changes, Remote remote, Output output) {
        print(remote.connect().send("PATCH", ApiClient.path(COURIERS, name), changes), output);
    }

    private static void print(JsonNode courier, Output output) {
        output.show(
                courier,
                "name",
                "uuid",
                "method",
                "client_id",
                "client_secret",
                "trust.issuer",
                "trust.subject",
                "trust.audience",
                "trust.tenant",
                "trust.object_id",
                "trust.role_arn",
                "trust.region",
                "trust.provider",
                "trust.key_fingerprint",
                "trust.jwks",
                "sources",
                "grants",
                "enabled",
                "created_at",
                "last_seen");
    }
}
