package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.GET;

import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.failure.RefusedException;
import io.javalin.http.Context;
import java.io.InputStream;
import java.util.List;

/** Offers the courier that was built with this server, so that a new host needs nothing but the server's root. */
public final class DownloadRoutes implements Routes {
    /** The server's build puts it there. */
    private static final String JAR = "/dev/assay/download/courier.jar";

    @Override
    public List<Route> routes() {
        return List.of(Route.open(GET, "/download/courier.jar", DownloadRoutes::courier));
    }

    private static void courier(Context context) {
        InputStream jar = DownloadRoutes.class.getResourceAsStream(JAR);
        if (jar == null) {
            throw RefusedException.notFound("packaged file", "courier.jar");
        }
        context.contentType("application/java-archive")
                .header("Content-Disposition", "attachment; filename=courier.jar")
                .result(jar);
    }
}
