package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.PATCH;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.settings.Setting;
import dev.assay.domain.settings.Settings;
import dev.assay.ports.in.settings.ManageSettings;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The organisation's settings, as one object. */
public final class SettingsRoutes implements Routes {
    private static final String SETTINGS = "/api/v1/settings";

    private final Bearer bearer;
    private final ManageSettings settings;

    public SettingsRoutes(Bearer bearer, ManageSettings settings) {
        this.bearer = bearer;
        this.settings = settings;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                bearer.route(
                        GET,
                        SETTINGS,
                        Permission.ADMINISTER,
                        (context, caller) -> answer(context, settings.show(caller))),
                bearer.route(PATCH, SETTINGS, Permission.ADMINISTER, this::change));
    }

    private void change(Context context, Requester caller) {
        Fields body = Bodies.fields(context)
                .only(Stream.of(Setting.values()).map(Setting::toString).toArray(String[]::new));
        Map<Setting, Boolean> changes = Stream.of(Setting.values())
                .filter(setting -> body.has(setting.toString()))
                .collect(Collectors.toMap(setting -> setting, setting -> body.flag(setting.toString())));
        answer(context, settings.change(caller, new Settings(changes)));
    }

    private static void answer(Context context, Settings current) {
        ObjectNode view = Json.MAPPER.createObjectNode();
        for (Setting setting : Setting.values()) {
            view.put(setting.toString(), current.isOn(setting));
        }
        Bodies.answer(context, 200, view);
    }
}
