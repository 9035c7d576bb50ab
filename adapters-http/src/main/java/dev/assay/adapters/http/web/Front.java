package dev.assay.adapters.http.web;

import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Stands before the routes, and makes a {@link Visit} of every request. */
final class Front extends Handler.Wrapper {
    private final Capacity capacity;
    private final Connections connections;
    private final Traffic traffic;

    Front(Capacity capacity, Connections connections, Traffic traffic) {
        this.capacity = capacity;
        this.connections = connections;
        this.traffic = traffic;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        new Visit(capacity, connections, traffic, getHandler(), request, response, callback).begin();
        return true;
    }
}
