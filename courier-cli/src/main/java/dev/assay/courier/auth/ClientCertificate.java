package dev.assay.courier.auth;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.assay.adapters.pki.KeyProofs;
import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.api.ClientIdentity;
import dev.assay.courier.api.Transport;
import dev.assay.courier.host.CourierException;
import dev.assay.domain.courier.CertificateTrust;
import dev.assay.domain.key.SubjectKey;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Secret;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@code certificate} method: the key signs a nonce of the server's, and never leaves this host. */
record ClientCertificate(Supplier<List<Bytes>> chain, YamlNode keyPath, Supplier<Bytes> key) implements AuthMethod {
    static final List<String> KEYS = List.of("cert_path", "key_path", "key_passphrase");

    static ClientCertificate from(YamlNode auth) {
        Supplier<List<Bytes>> chain = SavedCertificates.in(auth.get("cert_path"));
        YamlNode keyPath = auth.get("key_path");
        byte[] saved = SavedCertificates.bytes(keyPath);
        Secret passphrase =
                auth.find("key_passphrase").map(node -> new Secret(node.text())).orElse(null);
        return new ClientCertificate(chain, keyPath, () -> keyPath.within(() -> PrivateKeys.read(saved, passphrase)));
    }

    @Override
    public Optional<ClientIdentity> clientIdentity() {
        return Optional.of(identity());
    }

    @Override
    public Map<String, Secret> credentials(Context context) {
        ClientIdentity identity = identity();
        Transport server = context.server();
        String nonce = server.send(() -> server.post("/api/v1/auth/nonce", JsonNodeFactory.instance.objectNode()))
                .orFail("authentication failed: the server gave no nonce")
                .json()
                .path("nonce")
                .asText("");
        if (!nonce.matches("[!-~]{16,512}")) {
            throw new CourierException(
                    "authentication failed: the answer holds no nonce; is api.base_url an Assay server?");
        }
        byte[] signature =
                KeyProofs.sign(identity.key(), CertificateTrust.challenge(nonce, context.uuid(), server.baseUrl()));
        return Map.of(
                "certificate", new Secret(Pem.certificates(identity.chain().subList(0, 1))),
                "nonce", new Secret(nonce),
                "signature", new Secret(Base64.getEncoder().encodeToString(signature)));
    }

    private ClientIdentity identity() {
        ClientIdentity identity = new ClientIdentity(chain.get(), key.get());
        SubjectKey certified = new SavedPki()
                .readCertificates(identity.chain().get(0).toArray())
                .get(0)
                .content()
                .key();
        if (!certified
                .fingerprint()
                .equals(PrivateKeys.publicKeyOf(identity.key()).fingerprint())) {
            throw keyPath.error("is not the key of the first certificate in cert_path");
        }
        return identity;
    }
}
