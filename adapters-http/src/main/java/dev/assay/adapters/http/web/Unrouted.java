package dev.assay.adapters.http.web;

import dev.assay.domain.text.Printable;
import io.javalin.http.Context;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.router.EndpointNotFound;

/** Answers the requests that match no route. */
record Unrouted(FailurePage page) {
    void noSuchPath(EndpointNotFound miss, Context context) {
        String path = Printable.quoted(context.path());
        if (FailurePage.isWanted(context)) {
            page.show(context, miss.getStatus(), "there is no page at " + path);
        } else {
            Problems.answer(context, miss.getStatus(), "there is no route " + path + "; /openapi.json lists them");
        }
    }

    /** A browser gets here from the address bar, which shows a form's action once the form has been refused. */
    void wrongMethod(MethodNotAllowedResponse miss, Context context) {
        String allowed = String.join(", ", miss.getDetails().values());
        context.header("Allow", allowed);
        if (FailurePage.isWanted(context)) {
            page.show(context, miss.getStatus(), "this address is not a page, and nothing was changed");
        } else {
            Problems.answer(
                    context,
                    miss.getStatus(),
                    "this route takes " + allowed + ", not " + context.method().name());
        }
    }
}
