package dev.assay.domain.courier;

import dev.assay.domain.text.Ascii;
import java.net.URI;

/** The URLs whose traffic nobody on the way can read or change: https, or http on loopback. */
public final class ProtectedUrls {
    private ProtectedUrls() {}

    public static boolean include(URI url) {
        String host = url.getHost();
        return host != null
                && switch (Ascii.fold(String.valueOf(url.getScheme()))) {
                    case "https" -> true;
                    case "http" -> Ascii.fold(host).matches("localhost|\\[::1]|127(\\.[0-9]{1,3}){3}");
                    default -> false;
                };
    }
}
