package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay ca}. */
@Command(
        name = "ca",
        description = "Create, import, rotate, revoke and list CAs.",
        footer = {"", "Example:", "  assay ca create devices --name 'Devices CA'"})
public final class CaCommands {
    private static final String CAS = "cas";
    private static final String ID = "The id by which orders and policies name the CA.";
    private static final String NAME = "Its name (default: the id).";

    @Command(
            description = "Create an issuing CA, under the server's first root unless it gets its own.",
            footer = {"", "Example:", "  assay ca create devices --name 'Devices CA' --key-algorithm rsa-3072"})
    void create(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--name", paramLabel = "NAME", description = NAME) @Nullable String name,
            @Option(
                            names = "--key-algorithm",
                            paramLabel = "A",
                            description =
                                    "ec-p256 (default), ec-p384, ec-p521, rsa-2048, rsa-3072, rsa-4096 or ed25519.")
                    @Nullable
                    String algorithm,
            @Option(names = "--days", paramLabel = "N", description = "How long it lasts (default: 3650).") @Nullable
                    Integer days,
            @Option(names = "--own-root", description = "Make a new root for it.") boolean ownRoot,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body = ApiClient.object()
                .put("id", id)
                .put("name", name)
                .put("key_algorithm", algorithm)
                .put("validity_days", days)
                .put("own_root", ownRoot);
        print(remote.connect().send("POST", ApiClient.path(CAS), body), output);
    }

    @Command(
            name = "import",
            description =
                    "Import a CA's key and certificates. The passphrase of an encrypted key or PKCS#12 file is read from ASSAY_KEY_PASSPHRASE.",
            footer = {
                "",
                "Example:",
                "  assay ca import corp --certificate issuing.pem --certificate root.pem --key issuing.key"
            })
    void importCa(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--name", paramLabel = "NAME", description = NAME) @Nullable String name,
            @Option(
                            names = "--certificate",
                            paramLabel = "F",
                            required = true,
                            description = "Its certificate and those above it, up to the root; repeat for each file.")
                    List<Path> certificates,
            @Option(names = "--key", paramLabel = "F", required = true, description = "Its private key.") Path key,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body = CaFiles.read(certificates, key).put("id", id).put("name", name);
        print(remote.connect().send("POST", ApiClient.path(CAS), body), output);
    }

    @Command(
            description = "Give a CA a new key. The old one signs no more certificates, but still its CRLs and OCSP.",
            footer = {
                "",
                "Example:",
                "  assay ca rotate default",
                "  assay ca rotate corp --certificate next.pem --certificate root.pem --key next.key"
            })
    void rotate(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(
                            names = "--key-algorithm",
                            paramLabel = "A",
                            description = "The new key's (default: the old one's).")
                    @Nullable
                    String algorithm,
            @Option(names = "--days", paramLabel = "N", description = "How long it lasts (default: 3650).") @Nullable
                    Integer days,
            @Option(
                            names = "--certificate",
                            paramLabel = "F",
                            description = "For a key certified elsewhere, its certificates as for import.")
                    @Nullable
                    List<Path> certificates,
            @Option(names = "--key", paramLabel = "F", description = "That key.") @Nullable Path key,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body;
        if (certificates == null && key == null) {
            body = ApiClient.object().put("key_algorithm", algorithm).put("validity_days", days);
        } else if (certificates != null && key != null && algorithm == null && days == null) {
            body = CaFiles.read(certificates, key);
        } else {
            throw new InvalidInputException(
                    "--certificate and --key go together, and without --key-algorithm or --days");
        }
        print(remote.connect().send("POST", ApiClient.path(CAS, id, "rotate"), body), output);
    }

    @Command(
            description = "Revoke a CA, and every certificate that it issued. This cannot be undone.",
            footer = {
                "",
                "Example:",
                "  assay ca revoke devices --reason cessationOfOperation",
                "  assay ca revoke default --key-id 5c0f3a9e7b21d468 --reason keyCompromise"
            })
    void revoke(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(
                            names = "--reason",
                            paramLabel = "R",
                            required = true,
                            description =
                                    "keyCompromise, superseded, cessationOfOperation, affiliationChanged, privilegeWithdrawn or unspecified.")
                    String reason,
            @Option(
                            names = "--key-id",
                            paramLabel = "K",
                            description =
                                    "Only this key, as \"ca show\" names it (default: the present key and all retired ones).")
                    @Nullable
                    String keyId,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode ca = remote.connect()
                .send(
                        "POST",
                        ApiClient.path(CAS, id, "revoke"),
                        ApiClient.object().put("reason", reason).put("key_id", keyId));
        print(ca, output);
        Stream.concat(Stream.of(ca), ca.path("retired_keys").valueStream())
                .filter(key -> key.hasNonNull("revocation") && !key.hasNonNull("parent_crl_url"))
                .forEach(key -> output.err()
                        .println(
                                "Assay holds no key above %s, so no CRL of Assay's lists it. Have its issuer revoke it, or stop trusting it."
                                        .formatted(Printable.quoted(
                                                key.path("subject").asText()))));
    }

    @Command(
            description = "List the CAs.",
            footer = {"", "Example:", "  assay ca list"})
    void list(@Mixin Remote remote, @Mixin Output output) {
        output.list(
                remote.connect().list(ApiClient.path(CAS), Integer.MAX_VALUE),
                "There are no CAs.",
                "id",
                "name",
                "kind",
                "is_default",
                "not_after",
                "subject",
                "revocation");
    }

    @Command(
            description = "Show a CA.",
            footer = {"", "Example:", "  assay ca show default --pem"})
    void show(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--pem", description = "Print its certificates, up to the root.") boolean pem,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode ca = remote.connect().get(ApiClient.path(CAS, id));
        if (pem && ca.has("directory")) {
            throw new InvalidInputException(id + " is an upstream CA, which sends its chain with each certificate");
        } else if (pem) {
            output.out()
                    .print(ca.path("chain_pem").asText() + ca.path("root_pem").asText());
        } else {
            print(ca, output);
        }
    }

    @Command(
            name = "make-default",
            description = "Make this the CA that signs when neither an order nor a policy names one.",
            footer = {"", "Example:", "  assay ca make-default corp"})
    void makeDefault(
            @Parameters(paramLabel = "ID", description = ID) String id, @Mixin Remote remote, @Mixin Output output) {
        print(remote.connect().send("POST", ApiClient.path(CAS, id, "make-default"), ApiClient.object()), output);
    }

    private static void print(JsonNode ca, Output output) {
        output.print(ca, () -> {
            output.fields(
                    ca,
                    "id",
                    "name",
                    "kind",
                    "directory",
                    "is_default",
                    "key_id",
                    "subject",
                    "not_after",
                    "crl_url",
                    "revocation");
            List<JsonNode> retired = ca.path("retired_keys").valueStream().toList();
            if (!retired.isEmpty()) {
                output.out().println("retired keys:");
                output.list(retired, "", "key_id", "subject", "not_after", "crl_url", "revocation");
            }
        });
    }
}
