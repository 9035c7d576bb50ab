package dev.assay.adapters.http.web;

import dev.assay.domain.access.Permission;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import org.jspecify.annotations.Nullable;

/** One row of the route table. */
public record Route(HandlerType method, String path, Audience audience, Handler handler) {

    /**
     * Whom a route serves.
     *
     * @param open whether it asks for no token or session
     * @param permission what a caller needs besides; null when any authenticated caller will do
     */
    public record Audience(boolean open, @Nullable Permission permission) {
        public static final Audience ANYONE = new Audience(true, null);
    }

    public static Route open(HandlerType method, String path, Handler handler) {
        return new Route(method, path, Audience.ANYONE, handler);
    }
}
