package dev.assay.adapters.http.portal.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.text.Sha256;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The portal's style sheet, scripts and icon, all from the jar. */
public final class Assets implements Routes {
    private static final String OWN = "/dev/assay/adapters/http/portal/";
    private static final String SCRIPT = "text/javascript; charset=utf-8";

    @Override
    public List<Route> routes() {
        return List.of(
                asset("portal.css", OWN, "text/css; charset=utf-8"),
                asset("portal.js", OWN, SCRIPT),
                asset("icon.svg", OWN, "image/svg+xml"),
                asset("htmx.min.js", "/META-INF/resources/webjars/htmx.org/2.0.7/dist/", SCRIPT));
    }

    private static Route asset(String name, String directory, String type) {
        String text = read(directory + name);
        String tag = '"' + Sha256.hex(text) + '"';
        byte[] bytes = text.getBytes(UTF_8);
        return Route.open(HandlerType.GET, "/assets/" + name, context -> {
            context.header("Cache-Control", "no-cache").header("ETag", tag).contentType(type);
            if (tag.equals(context.header("If-None-Match"))) {
                context.status(304);
            } else {
                context.result(bytes);
            }
        });
    }

    private static String read(String resource) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
