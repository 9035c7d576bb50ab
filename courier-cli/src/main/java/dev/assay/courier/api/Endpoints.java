package dev.assay.courier.api;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.domain.courier.ProtectedUrls;
import dev.assay.domain.text.InvalidInputException;
import java.net.URI;

/** Reads the URLs to which credentials are sent: https, or http on loopback. */
public final class Endpoints {
    private Endpoints() {}

    /** The server's URL, without a slash at its end. */
    public static URI base(String text) {
        return confidential(WebUrl.base(text));
    }

    public static URI confidential(URI url) {
        if (!ProtectedUrls.include(url)) {
            throw new InvalidInputException(
                    "must start with https://; plain HTTP would expose credentials, and is allowed only on loopback");
        }
        return url;
    }
}
