package dev.assay.courier.api;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A proxy that tunnels with CONNECT.
 *
 * @param credentials {@code user:password}
 */
public record HttpProxy(InetSocketAddress address, @Nullable Secret credentials) {
    private static final int BRIDGE_PORT = 8444;

    /** The proxy that {@code HTTPS_PROXY} and {@code NO_PROXY} choose for a URL. Plain HTTP is never proxied. */
    public static Optional<HttpProxy> forUrl(URI target, Map<String, String> environment) {
        String proxy = variable(environment, "HTTPS_PROXY");
        if (proxy.isEmpty()
                || !"https".equalsIgnoreCase(target.getScheme())
                || isExempt(target, variable(environment, "NO_PROXY"))) {
            return Optional.empty();
        }
        try {
            URI url = new URI(proxy.contains("://") ? proxy : "http://" + proxy);
            if (url.getHost() == null || url.getPort() > 65_535 || !"http".equalsIgnoreCase(url.getScheme())) {
                throw unusable();
            }
            return Optional.of(new HttpProxy(
                    InetSocketAddress.createUnresolved(url.getHost(), url.getPort() < 0 ? 80 : url.getPort()),
                    url.getUserInfo() == null ? null : new Secret(url.getUserInfo())));
        } catch (URISyntaxException e) {
            throw unusable();
        }
    }

    /** A Bridge, from {@code HOST}, {@code HOST:PORT} or the same after {@code http://}. */
    public static HttpProxy ofBridge(String text) {
        try {
            URI url = new URI(text.contains("://") ? text.strip() : "http://" + text.strip());
            if (url.getHost() != null
                    && url.getPort() <= 65_535
                    && url.toString().matches("http://[^/@?#]+/?")) {
                int port = url.getPort() < 0 ? BRIDGE_PORT : url.getPort();
                return new HttpProxy(InetSocketAddress.createUnresolved(url.getHost(), port), null);
            }
        } catch (URISyntaxException e) {
            throw notABridge();
        }
        throw notABridge();
    }

    @Override
    public String toString() {
        return address.getHostString() + ":" + address.getPort();
    }

    private static boolean isExempt(URI target, String exemptions) {
        String host = Ascii.fold(target.getHost());
        List<String> forms = List.of(
                host, host.replaceAll("[\\[\\]]", ""), host + ":" + (target.getPort() < 0 ? 443 : target.getPort()));
        return Arrays.stream(Ascii.fold(exemptions).split("[,\\s]+", -1))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .filter(entry -> !entry.isEmpty())
                .anyMatch(entry -> entry.equals("*")
                        || forms.stream().anyMatch(form -> form.equals(entry) || form.endsWith("." + entry)));
    }

    private static String variable(Map<String, String> environment, String name) {
        String value = environment.getOrDefault(name, "").strip();
        return value.isEmpty() ? environment.getOrDefault(Ascii.fold(name), "").strip() : value;
    }

    private static InvalidInputException notABridge() {
        return new InvalidInputException("expected HOST:PORT, such as bridge.example.com:8444");
    }

    private static InvalidInputException unusable() {
        return new InvalidInputException("HTTPS_PROXY: expected a URL such as http://proxy.example.com:3128");
    }
}
