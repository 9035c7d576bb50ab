package dev.assay.adapters.http.acme;

import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.text.Uuids;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;

/** Where ACME's resources are, as clients are told. */
public record AcmeUrls(URI server) {
    static final String DIRECTORY = "/acme/directory";
    static final String NEW_NONCE = "/acme/new-nonce";
    static final String NEW_ACCOUNT = "/acme/new-account";
    static final String NEW_ORDER = "/acme/new-order";
    static final String KEY_CHANGE = "/acme/key-change";
    static final String REVOKE = "/acme/revoke-cert";
    static final String RENEWAL_INFO = "/acme/renewal-info";
    static final String ACCOUNT = "/acme/account/";
    static final String ORDER = "/acme/order/";
    static final String AUTHORIZATION = "/acme/authz/";
    static final String CHALLENGE = "/acme/challenge/";
    static final String CERTIFICATE = "/acme/cert/";

    public String directory() {
        return of(DIRECTORY);
    }

    public String account(UUID registrationId) {
        return of(ACCOUNT + registrationId);
    }

    String order(UUID id) {
        return of(ORDER + id);
    }

    String authorization(UUID orderId, int index) {
        return of(AUTHORIZATION + orderId + "/" + index);
    }

    String challenge(UUID orderId, int index, ChallengeType type) {
        return of(CHALLENGE + orderId + "/" + index + "/" + type);
    }

    String of(String path) {
        return server + path;
    }

    /** The registration that an account URL stands for. */
    Optional<UUID> registrationAt(String url) {
        return Uuids.parse(url.substring(url.lastIndexOf('/') + 1))
                .filter(id -> account(id).equals(url));
    }
}
