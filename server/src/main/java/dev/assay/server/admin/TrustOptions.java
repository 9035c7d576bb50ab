package dev.assay.server.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.json.Json;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Pem;
import dev.assay.server.cli.PkiFiles;
import dev.assay.server.remote.ApiClient;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that say how a courier authenticates, and from where. */
@Command
final class TrustOptions {
    private static final int LARGEST_KEY_SET = 256 * TextFile.KIB;

    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "spiffe, azure_jwt, azure_arc, aws_oidc, oidc_jwt, certificate or client_secret (a new courier's default).")
    private @Nullable String method;

    @Option(names = "--issuer", paramLabel = "URL", description = "The iss of its tokens.")
    private @Nullable String issuer;

    @Option(names = "--subject", paramLabel = "SUB", description = "The sub of its tokens; for spiffe, its SPIFFE ID.")
    private @Nullable String subject;

    @Option(
            names = "--audience",
            paramLabel = "AUD",
            description = "The aud of its tokens (default: the server's URL).")
    private @Nullable String audience;

    @Option(
            names = "--jwks",
            paramLabel = "URL|FILE",
            description = "The issuer's keys or the SPIFFE bundle (default: found by discovery).")
    private @Nullable String jwks;

    @Option(names = "--tenant", paramLabel = "GUID", description = "Its Entra tenant.")
    private @Nullable String tenant;

    @Option(
            names = "--object-id",
            paramLabel = "GUID",
            description = "The object id of its Entra principal, not the client id.")
    private @Nullable String objectId;

    @Option(names = "--role-arn", paramLabel = "ARN", description = "Its IAM role.")
    private @Nullable String roleArn;

    @Option(
            names = "--region",
            paramLabel = "REGION",
            description = "The AWS region whose STS is asked (default: us-east-1).")
    private @Nullable String region;

    @Option(names = "--provider", paramLabel = "ARN", description = "The identity provider that STS must name.")
    private @Nullable String provider;

    @Option(names = "--certificate", paramLabel = "FILE", description = "Its X.509 certificate, whose key is pinned.")
    private @Nullable Path certificate;

    @Option(
            names = "--source",
            paramLabel = "CIDR",
            description = "An address or network that it may call from; repeat for each (default: any).")
    private @Nullable List<String> sources;

    /** The options that were given, as the fields of a request. */
    ObjectNode fields() {
        ObjectNode fields = ApiClient.object()
                .put("method", method)
                .put("issuer", issuer)
                .put("subject", subject)
                .put("audience", audience)
                .put("jwks", jwks == null || jwks.isEmpty() || jwks.contains("://") ? jwks : keySet(Path.of(jwks)))
                .put("tenant", tenant)
                .put("object_id", objectId)
                .put("role_arn", roleArn)
                .put("region", region)
                .put("provider", provider)
                .put("certificate", certificate == null ? null : leaf(certificate));
        fields.properties().removeIf(field -> field.getValue().isNull());
        return sources == null
                ? fields
                : fields.putPOJO("sources", sources.equals(List.of("any")) ? List.of() : sources);
    }

    private static String keySet(Path file) {
        JsonNode keys =
                Json.read(file.toString(), TextFile.read(file, LARGEST_KEY_SET).getBytes(UTF_8));
        if (!keys.has("keys")) {
            throw new InvalidInputException(file + ": this is not a key set, which is JSON with a list of \"keys\"");
        }
        return keys.toString();
    }

    /** Only the certificate is sent, whatever else its file holds. */
    private static String leaf(Path file) {
        return Pem.certificates(List.of(
                PkiFiles.read(file, new SavedPki()::readCertificates).get(0).der()));
    }
}
