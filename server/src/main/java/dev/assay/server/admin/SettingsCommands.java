package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.server.cli.Table;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code assay settings}. */
@Command(
        name = "settings",
        description = "Show and change the organisation's settings.",
        footer = {"", "Example:", "  assay settings set client_secret_authentication off"})
public final class SettingsCommands {
    private static final String SETTINGS = "settings";

    @Command(
            aliases = "list",
            description = "Show the settings.",
            footer = {"", "Example:", "  assay settings show --format json"})
    void show(@Mixin Remote remote, @Mixin Output output) {
        print(remote.connect().get(ApiClient.path(SETTINGS)), output);
    }

    @Command(
            description = "Change a setting. It takes effect at once, also for tokens already handed out.",
            footer = {"", "Example:", "  assay settings set client_secret_authentication off"})
    void set(
            @Parameters(paramLabel = "SETTING", description = "Its name, as 'assay settings show' gives it.")
                    String name,
            @Parameters(paramLabel = "on|off", description = "Its new value.") String value,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode change = ApiClient.object().put(Setting.parse(name).toString(), isOn(value));
        print(remote.connect().send("PATCH", ApiClient.path(SETTINGS), change), output);
    }

    private static boolean isOn(String value) {
        return switch (Ascii.fold(value)) {
            case "on", "true" -> true;
            case "off", "false" -> false;
            default -> throw new InvalidInputException("expected on or off, but found " + Printable.quoted(value));
        };
    }

    private static void print(JsonNode settings, Output output) {
        output.print(settings, () -> {
            Table table = new Table();
            for (Setting setting : Setting.values()) {
                String name = setting.toString();
                table.row(List.of(name, settings.path(name).asBoolean() ? "on" : "off", setting.description()));
            }
            table.print(output.out());
        });
    }
}
