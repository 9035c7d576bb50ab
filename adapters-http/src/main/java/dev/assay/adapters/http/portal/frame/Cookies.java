package dev.assay.adapters.http.portal.frame;

import dev.assay.domain.text.Ascii;
import io.javalin.http.Context;
import org.jspecify.annotations.Nullable;

/** The portal's cookies. No script can read them, and under HTTPS no other host or plain connection can set them. */
final class Cookies {
    /** What a cookie holds. */
    enum Kind {
        SESSION,
        /** Ties the sign-in form to the browser that was shown it. */
        VISITOR,
        /** A message for the next page. */
        NOTICE
    }

    private final boolean secure;

    Cookies(boolean secure) {
        this.secure = secure;
    }

    @Nullable
    String get(Context context, Kind kind) {
        String value = context.cookie(name(kind));
        return value == null || value.isEmpty() ? null : value;
    }

    /** The value must be safe in a URL. The cookie ends with the browser. */
    void set(Context context, Kind kind, String value) {
        write(context, kind, value);
    }

    void clear(Context context, Kind kind) {
        write(context, kind, "; Max-Age=0");
    }

    private void write(Context context, Kind kind, String rest) {
        context.res()
                .addHeader(
                        "Set-Cookie",
                        name(kind) + "=" + rest + "; Path=/; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : ""));
    }

    private String name(Kind kind) {
        return (secure ? "__Host-" : "") + "assay_" + Ascii.fold(kind.name());
    }
}
