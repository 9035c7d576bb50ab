package dev.assay.courier.auth;

import dev.assay.courier.api.Transport;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import dev.assay.domain.text.Secret;
import java.util.Map;

/** One way to authenticate. It is made from the configuration on every run, so it does no work until it is asked. */
public interface AuthMethod {

    /**
     * What the token request holds beside {@code uuid} and {@code method}. It is asked for anew for each attempt.
     *
     * @throws CourierException when this host cannot produce the proof
     */
    Map<String, Secret> credentials(Context context);

    /** What a method may use to get its proof. */
    record Context(String uuid, Transport server, Host host, Report report) {}
}
