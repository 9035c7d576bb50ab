package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;

/** Reads http and https URLs. Errors do not repeat the text, which may hold a password. */
public final class WebUrl {
    private WebUrl() {}

    public static URI parse(String text) {
        URI url;
        try {
            url = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw notAUrl();
        }
        String scheme = Ascii.fold(Objects.toString(url.getScheme(), ""));
        if (url.getHost() == null || url.getPort() > 65_535 || !(scheme.equals("https") || scheme.equals("http"))) {
            throw notAUrl();
        }
        if (url.getRawUserInfo() != null) {
            throw new InvalidInputException("must not hold a user name or password");
        }
        return URI.create(scheme + ":" + url.getRawSchemeSpecificPart());
    }

    /** A URL to which paths are added: it has no query, and no slash at its end. */
    public static URI base(String text) {
        URI url = parse(text);
        if (url.getRawQuery() != null) {
            throw new InvalidInputException("must not hold a query");
        }
        return URI.create(url.toString().replaceFirst("/+$", ""));
    }

    private static InvalidInputException notAUrl() {
        return new InvalidInputException("expected a URL such as https://ca.example.com:8443");
    }
}
