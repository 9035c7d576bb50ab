package dev.assay.adapters.http.web;

import dev.assay.domain.failure.RefusedException;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps any one requester from taking all the workers. */
public final class Shares {
    private final int most;
    private final Origins origins;
    private final Traffic traffic;

    /** Holds only those with a request in progress, so it is never larger than the number of workers. */
    private final Map<String, Integer> taken = new ConcurrentHashMap<>();

    public Shares(int most, Origins origins, Traffic traffic) {
        this.most = most;
        this.origins = origins;
        this.traffic = traffic;
    }

    /** Runs the handler within the share of the requester that the key stands for, or refuses with 429. */
    public void run(String key, Context context, Handler handler) throws Exception {
        try {
            if (taken.merge(key, 1, Integer::sum) > most) {
                traffic.shed(Traffic.Shed.REQUESTER);
                context.header("Retry-After", Refusals.RETRY_SECONDS);
                throw new RefusedException(
                        RefusedException.Reason.THROTTLED,
                        "you have " + most + " requests in progress, which is all that"
                                + " limits.requests_per_requester allows");
            }
            handler.handle(context);
        } finally {
            taken.computeIfPresent(key, (same, count) -> count == 1 ? null : count - 1);
        }
    }

    /** Where there is no token, the address is the requester. Its health checks have a share of their own. */
    Handler byAddress(Route route) {
        String kind = Capacity.isProbe(route.path()) ? "probe:" : "address:";
        return context -> run(kind + origins.address(context), context, route.handler());
    }
}
