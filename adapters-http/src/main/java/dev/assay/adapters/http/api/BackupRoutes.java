package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.ports.in.backup.TakeBackup;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Taking a backup. */
public final class BackupRoutes implements Routes {
    private final Bearer bearer;
    private final TakeBackup backup;

    public BackupRoutes(Bearer bearer, TakeBackup backup) {
        this.bearer = bearer;
        this.backup = backup;
    }

    @Override
    public List<Route> routes() {
        return List.of(bearer.route(POST, "/api/v1/backup", Permission.ADMINISTER, this::take));
    }

    private void take(Context context, Requester caller) {
        backup.write(caller, () -> {
            context.contentType("application/zip").header("Cache-Control", "no-store");
            try {
                return context.res().getOutputStream();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
