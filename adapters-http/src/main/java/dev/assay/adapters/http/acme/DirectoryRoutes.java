package dev.assay.adapters.http.acme;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.acme.RenewalId;
import dev.assay.domain.acme.RenewalWindow;
import dev.assay.ports.in.acme.SuggestRenewal;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What needs no account: the directory, nonces and renewal information. */
public final class DirectoryRoutes implements Routes {
    private static final Duration ASK_AGAIN_AFTER = Duration.ofHours(6);

    private final Resources resources;
    private final ChallengeSettings settings;
    private final SuggestRenewal renewals;

    public DirectoryRoutes(Resources resources, ChallengeSettings settings, SuggestRenewal renewals) {
        this.resources = resources;
        this.settings = settings;
        this.renewals = renewals;
    }

    @Override
    public List<Route> routes() {
        return Resources.all(
                resources.readable(AcmeUrls.DIRECTORY, this::directory),
                resources.readable(
                        AcmeUrls.NEW_NONCE,
                        context -> context.status(context.method().equals(HandlerType.HEAD) ? 200 : 204)),
                resources.readable(AcmeUrls.RENEWAL_INFO + "/{certificate}", this::renewalInfo));
    }

    private void directory(Context context) {
        AcmeUrls urls = resources.urls();
        ObjectNode directory = Json.MAPPER
                .createObjectNode()
                .put("newNonce", urls.of(AcmeUrls.NEW_NONCE))
                .put("newAccount", urls.of(AcmeUrls.NEW_ACCOUNT))
                .put("newOrder", urls.of(AcmeUrls.NEW_ORDER))
                .put("revokeCert", urls.of(AcmeUrls.REVOKE))
                .put("keyChange", urls.of(AcmeUrls.KEY_CHANGE))
                .put("renewalInfo", urls.of(AcmeUrls.RENEWAL_INFO));
        ObjectNode meta = directory.putObject("meta").put("externalAccountRequired", !settings.openRegistration());
        if (!settings.caaIdentities().isEmpty()) {
            meta.putPOJO("caaIdentities", settings.caaIdentities());
        }
        Bodies.answer(context, 200, directory);
    }

    private void renewalInfo(Context context) {
        RenewalWindow window = renewals.windowOf(RenewalId.parse(context.pathParam("certificate")));
        context.header("Retry-After", Long.toString(ASK_AGAIN_AFTER.toSeconds()));
        Bodies.answer(context, 200, Map.of("suggestedWindow", window));
    }
}
