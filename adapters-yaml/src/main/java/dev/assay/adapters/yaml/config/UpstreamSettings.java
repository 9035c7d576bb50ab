package dev.assay.adapters.yaml.config;

import dev.assay.domain.text.Secret;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code upstream_cas}.
 *
 * @param caFile the roots of its TLS certificate, in place of the system's
 * @param propagation how long a new DNS record takes to reach all the zone's servers
 */
public record UpstreamSettings(
        String id,
        String name,
        URI directory,
        @Nullable Path caFile,
        @Nullable String email,
        boolean agreeToTerms,
        @Nullable Binding binding,
        @Nullable Dns dns,
        Duration propagation) {

    /** An external account binding, with its key in base64url. */
    public record Binding(String keyId, Secret hmacKey) {}

    /** How dns-01 is answered. */
    public sealed interface Dns {}

    /** By RFC 2136, with a TSIG key in base64. */
    public record Updates(ListenAddress server, String keyName, String algorithm, Secret secret) implements Dns {}

    /** By a program and its first arguments. */
    public record Hook(List<String> command) implements Dns {}
}
