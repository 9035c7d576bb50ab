package dev.assay.courier.auth;

import dev.assay.courier.api.ClientIdentity;
import dev.assay.courier.api.Provider;
import dev.assay.courier.api.Transport;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.domain.text.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way to authenticate. It is made from the configuration on every run, so it does no work until it is asked. */
public interface AuthMethod {

    /**
     * What the token request holds beside {@code uuid} and {@code method}. It is asked for anew for each attempt.
     *
     * @throws CourierException when this host cannot produce the proof
     */
    Map<String, Secret> credentials(Context context);

    /** What to show a proxy that asks for a TLS client certificate. */
    default Optional<ClientIdentity> clientIdentity() {
        return Optional.empty();
    }

    /** What else to check when the server refuses the proof, as the rest of a sentence. */
    default String refusalHint() {
        return " and that api.base_url is the server's public_url";
    }

    /** What a method may use to get its proof. */
    record Context(String uuid, Transport server, Host host, Report report) {
        /** The audience to ask for: the one configured, or else the server's URL. */
        String audience(@Nullable String configured) {
            return configured == null ? server.baseUrl().toString() : configured;
        }

        Provider provider(String name) {
            return server.provider(name, List.of());
        }
    }
}
