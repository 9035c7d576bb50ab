package dev.assay.courier.auth;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code spiffe} method: a JWT-SVID from a file, or else from the agent's Workload API. */
record Spiffe(
        @Nullable Path svidFile,
        @Nullable String socket,
        @Nullable String audience,
        @Nullable String spiffeId) implements AuthMethod {
    static final List<String> KEYS = List.of("workload_api_socket", "audience", "spiffe_id");

    static Spiffe from(Section section) {
        Path file = section.variable("SPIFFE_SVID_PATH").map(Path::of).orElse(null);
        String socket = file != null
                ? null
                : section.either("workload_api_socket", "SPIFFE_ENDPOINT_SOCKET", Spiffe::address)
                        .orElseThrow(() ->
                                section.missing("workload_api_socket", "SPIFFE_ENDPOINT_SOCKET or SPIFFE_SVID_PATH"));
        return new Spiffe(file, socket, section.word("audience"), section.word("spiffe_id"));
    }

    private static String address(String text) {
        String address = text.startsWith("/") ? "unix://" + text : text;
        if (!address.matches("unix:(//)?/[^/?#][^?#]*|tcp://([0-9.]+|\\[[0-9a-fA-F:]+]):[0-9]{1,5}")) {
            throw new InvalidInputException(
                    "expected unix:///absolute/path or tcp://IP:PORT, but found " + Printable.quoted(text));
        }
        return address;
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        return Map.of(
                "token",
                svidFile != null
                        ? Jwts.inFile(svidFile, context.host())
                        : new WorkloadApi(requireNonNull(socket), context).fetch(context.audience(audience), spiffeId));
    }
}
