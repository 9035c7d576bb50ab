package dev.assay.adapters.http.web;

import dev.assay.domain.text.Ascii;

/** Hears what becomes of requests. Every value comes from a fixed set, so it can label a metric. */
public interface Traffic {

    /** Why a request or a connection was turned away. */
    enum Shed {
        BUSY,
        REQUESTER,
        BODY_MEMORY,
        SLOW_BODY,
        SLOW_READER,
        CONNECTIONS,
        STOPPING;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    /** The route is a method and a path as the route table has them, or {@code none}. */
    void answered(String route, int status, long nanos);

    void shed(Shed reason);
}
