package dev.assay.adapters.http.outbound.upstream;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Secret;
import dev.assay.ports.in.authority.UpstreamAccounts;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import javax.crypto.spec.SecretKeySpec;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.shredzone.acme4j.AccountBuilder;
import org.shredzone.acme4j.Login;
import org.shredzone.acme4j.Session;
import org.shredzone.acme4j.connector.HttpConnector;
import org.shredzone.acme4j.connector.NetworkSettings;
import org.shredzone.acme4j.connector.Resource;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeNetworkException;
import org.shredzone.acme4j.exception.AcmeProtocolException;
import org.shredzone.acme4j.exception.AcmeServerException;
import org.shredzone.acme4j.provider.GenericAcmeProvider;

/** Assay's account with an upstream CA. It is registered on first use. */
public final class UpstreamAccount {
    private static final int SHORTEST_MAC_KEY = 32;

    private final Terms terms;
    private final Supplier<UpstreamAccounts.Keys> storedKeys;
    private @Nullable Registered registered;

    /**
     * Where and how the account is registered.
     *
     * @param trust replaces the system's roots
     * @param bindingKey with its id, the external account binding; in base64url
     */
    public record Terms(
            URI directory,
            @Nullable SSLContext trust,
            @Nullable String email,
            boolean agreed,
            @Nullable String bindingId,
            @Nullable Secret bindingKey) {}

    private record Registered(URL location, KeyPair keys) {}

    public UpstreamAccount(Terms terms, Supplier<UpstreamAccounts.Keys> storedKeys) {
        this.terms = terms;
        this.storedKeys = storedKeys;
    }

    URI directory() {
        return terms.directory();
    }

    /** A login with a session of its own, since a session serves one thread. */
    synchronized Login login() throws AcmeException {
        Session session = new Session(terms.directory(), new Provider());
        if (registered == null) {
            requireDirectory(session);
            KeyPair keys = keyPair(storedKeys.get());
            registered = new Registered(findOrRegister(session, keys).getAccountLocation(), keys);
        }
        return session.login(registered.location(), registered.keys());
    }

    /** The certificate and its issuers, unparsed. */
    List<Bytes> download(URL certificate) throws AcmeException, IOException {
        Login login = login();
        try (RawCertificates connection = new RawCertificates(
                new Provider().createHttpConnector(login.getSession().networkSettings()))) {
            return connection.download(certificate, login);
        }
    }

    /** For when the CA no longer knows the account: the next login registers its key again. */
    synchronized void forget() {
        registered = null;
    }

    static boolean isProblem(Throwable failure, String type) {
        return failure instanceof AcmeServerException refusal
                && refusal.getType().toString().equals("urn:ietf:params:acme:error:" + type);
    }

    private static void requireDirectory(Session session) throws AcmeException {
        try {
            session.resourceUrl(Resource.NEW_ACCOUNT);
        } catch (AcmeNetworkException | AcmeServerException e) {
            throw e;
        } catch (AcmeException | AcmeProtocolException e) {
            throw new AcmeException("the setting directory leads to no ACME directory: " + e.getMessage(), e);
        }
    }

    /** A binding is often good for one registration only, so an existing account is looked for first. */
    private Login findOrRegister(Session session, KeyPair keys) throws AcmeException {
        try {
            return new AccountBuilder().useKeyPair(keys).onlyExisting().createLogin(session);
        } catch (AcmeException e) {
            if (!isProblem(e, "accountDoesNotExist")) {
                throw e;
            }
        }
        AccountBuilder account = new AccountBuilder().useKeyPair(keys);
        if (terms.agreed()) {
            account.agreeToTermsOfService();
        } else if (session.getMetadata().getTermsOfService().isPresent()) {
            throw new AcmeException("it has terms of service, to which the setting agree_to_terms must agree");
        }
        if (terms.email() != null) {
            try {
                account.addEmail(terms.email().replaceFirst("^mailto:", ""));
            } catch (IllegalArgumentException e) {
                throw new AcmeException("the setting email must be one plain address", e);
            }
        }
        if (terms.bindingId() != null && terms.bindingKey() != null) {
            account.withKeyIdentifier(terms.bindingId(), macKey(terms.bindingKey()))
                    .withMacAlgorithm("HS256");
        }
        return account.createLogin(session);
    }

    /** acme4j refuses the short keys that some CAs hand out. HMAC pads a key with zeros itself (RFC 2104, section 2). */
    private static SecretKeySpec macKey(Secret base64url) {
        byte[] key = Base64.getUrlDecoder().decode(base64url.reveal());
        return new SecretKeySpec(Arrays.copyOf(key, Math.max(key.length, SHORTEST_MAC_KEY)), "HMAC");
    }

    private static KeyPair keyPair(UpstreamAccounts.Keys keys) {
        try {
            KeyFactory factory = KeyFactory.getInstance("EC");
            return new KeyPair(
                    factory.generatePublic(
                            new X509EncodedKeySpec(keys.publicKey().toArray())),
                    factory.generatePrivate(
                            new PKCS8EncodedKeySpec(keys.privateKey().toArray())));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the key of an upstream account cannot be read", e);
        }
    }

    private final class Provider extends GenericAcmeProvider {
        @Override
        protected HttpConnector createHttpConnector(NetworkSettings settings) {
            return new HttpConnector(settings) {
                @Override
                public HttpClient.Builder createClientBuilder() {
                    HttpClient.Builder client = super.createClientBuilder();
                    return terms.trust() == null ? client : client.sslContext(terms.trust());
                }
            };
        }
    }
}
