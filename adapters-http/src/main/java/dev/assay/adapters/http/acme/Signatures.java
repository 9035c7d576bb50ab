package dev.assay.adapters.http.acme;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.http.web.Bodies;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.ProblemType;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.acme.RegisterClients;
import io.javalin.http.Context;
import io.javalin.http.UnsupportedMediaTypeResponse;
import java.security.Provider;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Authenticates requests (RFC 8555, section 6). The nonce is spent last, so a request that fails changes nothing. */
public final class Signatures {
    private static final String MEDIA_TYPE = "application/jose+json";
    private static final String REQUEST = "the request's JWS";
    private static final int MOST_KEYS_KEPT = 4096;

    private final RegisterClients clients;
    private final Nonces nonces;
    private final AcmeUrls urls;
    private final Provider provider;

    /** Keys as the provider holds them, by their JWK. It says nothing of who may use a key, so it cannot go stale. */
    private final Map<String, ClientKey> readKeys = new ConcurrentHashMap<>();

    public Signatures(RegisterClients clients, Nonces nonces, AcmeUrls urls, Provider provider) {
        this.clients = clients;
        this.nonces = nonces;
        this.urls = urls;
        this.provider = provider;
    }

    /** The request's JWS, with its URL checked but not yet its signature. */
    Jws read(Context context) {
        byte[] body = Bodies.bytes(context);
        String type = Objects.requireNonNullElse(context.contentType(), "");
        if (!type.split(";", 2)[0].strip().equalsIgnoreCase(MEDIA_TYPE)) {
            throw new UnsupportedMediaTypeResponse("the Content-Type must be " + MEDIA_TYPE);
        }
        Jws jws = Jws.read(REQUEST, Json.read("the body", body));
        String query = context.queryString();
        String expected = urls.of(context.path() + (query == null ? "" : "?" + query));
        if (!jws.url().equals(expected)) {
            throw ProblemType.UNAUTHORIZED.because("the JWS has the url %s, but this is %s (see the setting public_url)"
                    .formatted(Printable.quoted(jws.url()), Printable.quoted(expected)));
        }
        return jws;
    }

    /** The registered client that signed it. */
    AcmeClient client(Jws jws) {
        String kid = jws.kid();
        if (kid == null) {
            throw ProblemType.MALFORMED.because("this request must name its account with kid, in place of jwk");
        }
        AcmeClient client = clients.identify(urls.registrationAt(kid)
                .orElseThrow(() -> ProblemType.ACCOUNT_DOES_NOT_EXIST.because(
                        "the kid " + Printable.quoted(kid) + " is not the URL of an account here")));
        registeredKey(client).requireSignatureOn(jws, REQUEST);
        nonces.spend(jws.nonce());
        return client;
    }

    /** The key that it carries, and that signed it. */
    ClientKey key(Jws jws) {
        ClientKey key = embeddedKey(jws, REQUEST);
        nonces.spend(jws.nonce());
        return key;
    }

    /** The same for an inner JWS, which has no nonce. */
    ClientKey embeddedKey(Jws jws, String what) {
        if (jws.kid() != null) {
            throw ProblemType.MALFORMED.because(what + " must carry its key as jwk, in place of kid");
        }
        ClientKey.requireKnownAlgorithm(jws, what);
        ClientKey key = parse(jws.jwk());
        key.requireSignatureOn(jws, what);
        return key;
    }

    ClientKey parse(JsonNode jwk) {
        return ClientKey.read(jwk.toString(), provider);
    }

    private ClientKey registeredKey(AcmeClient client) {
        if (readKeys.size() > MOST_KEYS_KEPT) {
            readKeys.clear();
        }
        return readKeys.computeIfAbsent(client.registration().key().jwk(), jwk -> ClientKey.read(jwk, provider));
    }
}
