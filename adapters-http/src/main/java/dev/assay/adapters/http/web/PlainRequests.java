package dev.assay.adapters.http.web;

import dev.assay.domain.text.InvalidInputException;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;

/**
 * What a TLS port answers without TLS. Clients fetch CRLs and OCSP only over plain HTTP, since checking the server's
 * own certificate would need them first; both are signed.
 */
final class PlainRequests {
    private PlainRequests() {}

    static void refuseUnlessSigned(Context context) {
        String path = context.path();
        if (context.req().isSecure() || path.startsWith("/crl/") || path.startsWith("/ocsp/") || path.equals("/ocsp")) {
            return;
        }
        if (!context.method().equals(HandlerType.GET) || !FailurePage.isWanted(context)) {
            throw new InvalidInputException("this port serves only CRLs and OCSP without TLS; use https");
        }
        // A browser supplies "http://" when it is given only a host and a port.
        context.status(307).header("Location", "https" + context.fullUrl().substring("http".length()));
        context.skipRemainingHandlers();
    }
}
