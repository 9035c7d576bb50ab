package dev.assay.adapters.http.web;

import io.javalin.http.Context;

/** Tells a person in a browser what a program is told in a problem. */
public interface FailurePage {
    void show(Context context, int status, String detail);

    /** Whether a browser is loading a page. The API answers in JSON whoever asks. */
    static boolean isWanted(Context context) {
        String accepted = context.header("Accept");
        return accepted != null
                && accepted.startsWith("text/html")
                && !context.path().startsWith("/api/");
    }
}
