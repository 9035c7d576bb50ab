package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.yaml.text.CodePage;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.user.ManageUsers;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.StandardInput;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay user}. */
@Command(
        name = "user",
        description = "Manage the people who sign in to the portal.",
        footer = {"", "Example:", "  assay user add pki-admin --role pki_admin"})
public final class UserCommands {
    private static final String USERS = "users";
    private static final String WHO = "The user's name.";
    private static final String ROLES = "user, policy_admin, pki_admin or super_admin";

    @Command(
            description = "Add a user, and print the one-time link with which they choose a password.",
            footer = {"", "Example:", "  assay user add web-team --allow '*.example.com'"})
    void add(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Option(names = "--role", paramLabel = "ROLE", description = ROLES + " (default: user).") @Nullable
                    String role,
            @Option(
                            names = "--allow",
                            paramLabel = "GRANT",
                            description = "What they may ask for; repeat for each grant.")
                    @Nullable
                    List<String> grants,
            @Option(
                            names = "--password-file",
                            paramLabel = "FILE",
                            description =
                                    "Take the password from this file's first line, and print no link; - is standard input.")
                    @Nullable
                    Path passwordFile,
            @Mixin Remote remote,
            @Mixin Output output) {
        ApiClient api = remote.connect();
        ObjectNode body = ApiClient.object().put("name", name).put("role", role).putPOJO("grants", grants);
        if (passwordFile != null) {
            print(api.send("POST", ApiClient.path(USERS), body.put("password", firstLine(passwordFile))), output);
            return;
        }
        ObjectNode added = (ObjectNode) api.send("POST", ApiClient.path(USERS), body);
        output.err()
                .println("Added the user " + added.path("name").asText() + " with the role "
                        + added.path("role").asText() + ".");
        printLink(added.setAll((ObjectNode) newLink(api, name)), output);
    }

    @Command(
            description = "List the users.",
            footer = {"", "Example:", "  assay user list --format json"})
    void list(@Mixin Remote remote, @Mixin Output output) {
        output.list(
                remote.connect().list(ApiClient.path(USERS), Integer.MAX_VALUE),
                "There are no users. Add one with 'assay user add'.",
                "name",
                "role",
                "enabled",
                "last_sign_in",
                "grants");
    }

    @Command(
            description = "Show a user.",
            footer = {"", "Example:", "  assay user show web-team"})
    void show(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        print(remote.connect().get(ApiClient.path(USERS, name)), output);
    }

    @Command(
            description = "Change a user. It takes effect at once, also in open sessions.",
            footer = {"", "Example:", "  assay user update web-team --role policy_admin"})
    void update(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Option(names = "--role", paramLabel = "ROLE", description = ROLES + ".") @Nullable String role,
            @Option(
                            names = "--allow",
                            paramLabel = "GRANT",
                            description = "Their grants, in place of the present ones; repeat for each.")
                    @Nullable
                    List<String> grants,
            @Mixin Remote remote,
            @Mixin Output output) {
        if (role == null && grants == null) {
            throw new InvalidInputException("nothing to change: give --role or --allow");
        }
        patch(name, ApiClient.object().put("role", role).putPOJO("grants", grants), remote, output);
    }

    @Command(
            description = "Lock a user out, and end their sessions, link and API token.",
            footer = {"", "Example:", "  assay user disable web-team"})
    void disable(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        patch(name, ApiClient.object().put("enabled", false), remote, output);
    }

    @Command(
            description = "Let a disabled user in again.",
            footer = {"", "Example:", "  assay user enable web-team"})
    void enable(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        patch(name, ApiClient.object().put("enabled", true), remote, output);
    }

    @Command(
            description = "Print a one-time link with which a user chooses a new password and signs in.",
            footer = {"", "Example:", "  assay user link admin"})
    void link(
            @Parameters(
                            paramLabel = "NAME",
                            defaultValue = ManageUsers.FIRST_USER,
                            description = "The user's name (default: admin).")
                    String name,
            @Mixin Remote remote,
            @Mixin Output output) {
        printLink(newLink(remote.connect(), name), output);
    }

    @Command(
            description = "Print a new API token with the user's role and grants. Their old one stops working.",
            footer = {"", "Example:", "  assay user token policy-ci --days 365"})
    void token(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Option(names = "--days", paramLabel = "N", description = "How long it lasts (default: 90).") @Nullable
                    Integer days,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode token = remote.connect()
                .send(
                        "POST",
                        ApiClient.path(USERS, name, "token"),
                        ApiClient.object().put("days", days));
        output.print(token, () -> output.out().println(token.path("token").asText()));
    }

    @Command(
            name = "revoke-token",
            description = "End a user's API token.",
            footer = {"", "Example:", "  assay user revoke-token policy-ci"})
    void revokeToken(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Mixin Remote remote,
            @Mixin Console console) {
        remote.connect().delete(ApiClient.path(USERS, name, "token"));
        console.err().println("The user " + name + " now has no API token.");
    }

    @Command(
            description = "Delete a user. Their orders and certificates stay on record.",
            footer = {"", "Example:", "  assay user delete web-team"})
    void delete(
            @Parameters(paramLabel = "NAME", description = WHO) String name,
            @Mixin Remote remote,
            @Mixin Console console) {
        remote.connect().delete(ApiClient.path(USERS, name));
        console.err().println("Deleted the user " + name + ".");
    }

    private static String firstLine(Path file) {
        CodePage codePage = new CodePage();
        try (BufferedReader text = StandardInput.openOr(file, TextFile.MIB, codePage)) {
            String line = Objects.requireNonNullElse(text.readLine(), "");
            codePage.check(line, StandardInput.nameOf(file) + ":1");
            return line;
        } catch (IOException e) {
            throw TextFile.unreadable(file.toString(), e);
        }
    }

    private static JsonNode newLink(ApiClient api, String name) {
        return api.send("POST", ApiClient.path(USERS, name, "link"), ApiClient.object());
    }

    private static void printLink(JsonNode link, Output output) {
        output.err()
                .println(
                        "This link works once, until " + link.path("expires_at").asText() + ":");
        output.print(link, () -> output.out().println(link.path("link").asText()));
    }

    private static void patch(String name, ObjectNode changes, Remote remote, Output output) {
        print(remote.connect().send("PATCH", ApiClient.path(USERS, name), changes), output);
    }

    private static void print(JsonNode user, Output output) {
        output.show(
                user,
                "name",
                "role",
                "grants",
                "enabled",
                "has_password",
                "created_at",
                "last_sign_in",
                "token_expires_at");
    }
}
