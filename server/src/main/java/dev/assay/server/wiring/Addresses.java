package dev.assay.server.wiring;

import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.domain.identifier.NameCleaner;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a server is.
 *
 * @param localUrl reaches it from its own host
 * @param publicUrl is what clients are told
 * @param hosts the names and addresses that stand for the server itself
 * @param unnamed whether it listens on every address and yet knows of no URL but that of loopback
 */
public record Addresses(URI localUrl, URI publicUrl, Set<String> hosts, boolean unnamed) {

    /** The addresses of a server whose socket is bound, so that its port is known. */
    public static Addresses of(ListenAddress bound, @Nullable URI configuredUrl, boolean tls) {
        String host = NameCleaner.clean(bound.host());
        boolean everywhere = host.equals("0.0.0.0") || host.equals("::");
        String reachable = everywhere ? "127.0.0.1" : host;
        URI localUrl = URI.create((tls ? "https://" : "http://") + new ListenAddress(reachable, bound.port()));
        URI publicUrl = Objects.requireNonNullElse(configuredUrl, localUrl);
        String publicHost =
                NameCleaner.clean(publicUrl.getHost().replace("[", "").replace("]", ""));
        return new Addresses(
                localUrl,
                publicUrl,
                Set.copyOf(List.of("localhost", "127.0.0.1", reachable, publicHost)),
                everywhere && configuredUrl == null);
    }

    /** The public URL without TLS: the same port, unless a proxy ends TLS, which is then taken to serve port 80. */
    public URI plainUrl() {
        boolean proxied = !localUrl.getScheme().equals(publicUrl.getScheme());
        boolean implied = publicUrl.getPort() < 0 && publicUrl.getScheme().equals("https");
        int port = implied ? 443 : publicUrl.getPort();
        return URI.create("http://" + publicUrl.getHost() + (port < 0 || (proxied && implied) ? "" : ":" + port)
                + publicUrl.getRawPath());
    }
}
