package dev.assay.adapters.http.api;

import static io.javalin.http.HandlerType.POST;

import dev.assay.adapters.http.json.Fields;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.adapters.http.web.Origins;
import dev.assay.adapters.http.web.Route;
import dev.assay.adapters.http.web.Routes;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.auth.AuthenticateCourier;
import dev.assay.ports.in.auth.Nonces;
import dev.assay.ports.in.auth.Proof;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;

/** Where couriers exchange a proof of identity for a token. */
public final class AuthRoutes implements Routes {
    private final AuthenticateCourier authentication;
    private final Nonces nonces;
    private final Origins origins;

    record TokenView(String accessToken, String tokenType, long expiresIn) {}

    record NonceView(String nonce, long expiresIn) {}

    public AuthRoutes(AuthenticateCourier authentication, Nonces nonces, Origins origins) {
        this.authentication = authentication;
        this.nonces = nonces;
        this.origins = origins;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/api/v1/auth/token", this::token),
                Route.open(POST, "/api/v1/auth/nonce", this::nonce));
    }

    private void token(Context context) {
        Fields body = Bodies.fields(context);
        Proof proof = new Proof(
                Objects.requireNonNullElse(body.optionalText("uuid"), ""),
                Objects.requireNonNullElse(body.optionalText("method"), ""),
                body.optionalText("client_id"),
                body.optional("client_secret", Bearer::limited),
                body.optional("token", Bearer::limited),
                body.optionalText("role_arn"),
                body.optionalText("certificate"),
                body.optionalText("nonce"),
                body.optionalText("signature"),
                () -> origins.forwardedCertificate(context));
        Secret token = authentication.authenticate(proof, origins.address(context));
        Bodies.answer(
                context, 200, new TokenView(token.reveal(), "Bearer", AuthenticateCourier.TOKEN_LIFE.toSeconds()));
    }

    private void nonce(Context context) {
        Bodies.bytes(context);
        Bodies.answer(context, 200, new NonceView(nonces.issue(), Nonces.LIFE.toSeconds()));
    }
}
