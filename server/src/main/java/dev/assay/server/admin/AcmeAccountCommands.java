package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.Console;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Limit;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay acme-account}. */
@Command(
        name = "acme-account",
        description = "Make and manage the accounts that ACME clients bind to.",
        footer = {"", "Example:", "  assay acme-account add web --allow '*.example.com'"})
public final class AcmeAccountCommands {
    private static final String ACCOUNTS = "acme-accounts";
    private static final String REGISTRATIONS = "acme-registrations";
    private static final String WHICH = "The account's name or key id.";

    /** The options that {@code add} and {@code update} share. */
    @Command
    static final class Terms {
        @Option(names = "--no-challenges", description = "Take the grants as the proof of a name.")
        private boolean noChallenges;

        @Option(names = "--challenges", description = "Ask for a challenge as well (the default).")
        private boolean challenges;

        @Option(names = "--days", paramLabel = "N", description = "The validity to ask for; 0 for the default.")
        private @Nullable Integer days;

        @Option(names = "--ca", paramLabel = "ID", description = "The CA to ask for; '' for the default.")
        private @Nullable String ca;

        @Option(names = "--ct", description = "Ask for Certificate Transparency.")
        private boolean ct;

        @Option(names = "--no-ct", description = "Do not ask for it (the default).")
        private boolean noCt;

        ObjectNode body(@Nullable List<String> grants) {
            ObjectNode body = ApiClient.object()
                    .put("challenges", either("challenges", challenges, noChallenges))
                    .put("validity_days", days)
                    .put("certificate_authority", ca)
                    .put("certificate_transparency", either("ct", ct, noCt));
            return grants == null ? body : body.putPOJO("grants", grants);
        }

        private static @Nullable Boolean either(String option, boolean on, boolean off) {
            if (on && off) {
                throw new InvalidInputException("give --" + option + " or --no-" + option + ", not both");
            }
            return (on || off) ? on : null;
        }
    }

    @Command(
            description = "Make an account and print its external account binding. The key is shown only this once.",
            footer = {"", "Example:", "  assay acme-account add web --allow '*.example.com' --no-challenges"})
    void add(
            @Parameters(paramLabel = "NAME", description = "What to call the account.") String name,
            @Option(
                            names = "--allow",
                            paramLabel = "GRANT",
                            required = true,
                            description = "What its clients may ask for; repeat for each grant.")
                    List<String> grants,
            @Mixin Terms terms,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body = terms.body(grants).put("name", name);
        printBinding(remote.connect().send("POST", ApiClient.path(ACCOUNTS), body), output);
    }

    @Command(
            description = "List the accounts.",
            footer = {"", "Example:", "  assay acme-account list --format json"})
    void list(@Mixin Remote remote, @Mixin Output output) {
        output.list(
                remote.connect().list(ApiClient.path(ACCOUNTS), Integer.MAX_VALUE),
                "There are no ACME accounts. Make one with 'assay acme-account add'.",
                "name",
                "key_id",
                "enabled",
                "challenges",
                "grants");
    }

    @Command(
            description = "Show an account.",
            footer = {"", "Example:", "  assay acme-account show web"})
    void show(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        print(remote.connect().get(ApiClient.path(ACCOUNTS, name)), output);
    }

    @Command(
            description = "Change an account. It takes effect at once, also for orders that are open.",
            footer = {"", "Example:", "  assay acme-account update web --days 30"})
    void update(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Option(names = "--allow", paramLabel = "GRANT", description = "The new grants; repeat for each.") @Nullable
                    List<String> grants,
            @Mixin Terms terms,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode changes = terms.body(grants);
        if (changes.valueStream().allMatch(JsonNode::isNull)) {
            throw new InvalidInputException(
                    "nothing to change: give --allow, --[no-]challenges, --days, --ca or --[no-]ct");
        }
        patch(name, changes, remote, output);
    }

    @Command(
            description = "Lock out all of an account's clients. Their certificates stay valid.",
            footer = {"", "Example:", "  assay acme-account disable web"})
    void disable(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        patch(name, ApiClient.object().put("enabled", false), remote, output);
    }

    @Command(
            description = "Let a disabled account's clients in again.",
            footer = {"", "Example:", "  assay acme-account enable web"})
    void enable(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        patch(name, ApiClient.object().put("enabled", true), remote, output);
    }

    @Command(
            name = "rotate-key",
            description = "Print a new binding key in place of the old. Clients that have registered go on working.",
            footer = {"", "Example:", "  assay acme-account rotate-key web"})
    void rotateKey(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        printBinding(
                remote.connect().send("POST", ApiClient.path(ACCOUNTS, name, "rotate-key"), ApiClient.object()),
                output);
    }

    @Command(
            description = "Delete an account and its registrations. Orders and certificates stay on record.",
            footer = {"", "Example:", "  assay acme-account delete web"})
    void delete(
            @Parameters(paramLabel = "NAME", description = WHICH) String name,
            @Mixin Remote remote,
            @Mixin Console console) {
        remote.connect().delete(ApiClient.path(ACCOUNTS, name));
        console.err().println("Deleted the ACME account " + name + ".");
    }

    @Command(
            description = "List the clients that have registered, under one account or in all.",
            footer = {"", "Example:", "  assay acme-account registrations web"})
    void registrations(
            @Parameters(paramLabel = "NAME", arity = "0..1", description = WHICH) @Nullable String name,
            @Mixin Limit limit,
            @Mixin Remote remote,
            @Mixin Output output) {
        output.list(
                limit.fetch(
                        remote.connect(), ApiClient.with(ApiClient.path(REGISTRATIONS), "account", name), output.err()),
                "No client has registered.",
                "id",
                "account",
                "status",
                "created_at",
                "contacts");
    }

    @Command(
            description = "Lock one registered client out for good.",
            footer = {"", "Example:", "  assay acme-account deactivate 019b3f6e-52a1-7c40-9d53-0c2f6a1b8e44"})
    void deactivate(
            @Parameters(paramLabel = "ID", description = "The id that 'registrations' lists.") String id,
            @Mixin Remote remote,
            @Mixin Output output) {
        output.show(
                remote.connect().send("POST", ApiClient.path(REGISTRATIONS, id, "deactivate"), ApiClient.object()),
                "id",
                "account",
                "status");
    }

    private static void patch(String name, ObjectNode changes, Remote remote, Output output) {
        print(remote.connect().send("PATCH", ApiClient.path(ACCOUNTS, name), changes), output);
    }

    private static void printBinding(JsonNode account, Output output) {
        output.show(account, "directory", "key_id", "hmac_key");
    }

    private static void print(JsonNode account, Output output) {
        output.show(
                account,
                "name",
                "directory",
                "key_id",
                "grants",
                "challenges",
                "validity_days",
                "certificate_authority",
                "certificate_transparency",
                "enabled",
                "created_at");
    }
}
