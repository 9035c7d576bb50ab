package dev.assay.server.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.domain.certificate.Serial;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.Limit;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay certificate}. */
@Command(
        name = "certificate",
        description = "Find, download and revoke certificates.",
        footer = {"", "Example:", "  assay certificate list --expires-within 30"})
public final class CertificateCommands {
    private static final String CERTIFICATES = "certificates";
    private static final String WHICH = "The serial, in hex; capitals and colons are fine.";

    @Command(
            description = "List certificates, newest first.",
            footer = {"", "Example:", "  assay certificate list --status valid --expires-within 30"})
    void list(
            @Option(names = "--status", paramLabel = "S", description = "valid, expired or revoked.") @Nullable
                    String status,
            @Option(
                            names = "--search",
                            paramLabel = "TEXT",
                            description = "Part of a name, subject, serial or requester.")
                    @Nullable
                    String search,
            @Option(names = "--expires-within", paramLabel = "DAYS", description = "Only those that expire by then.")
                    @Nullable
                    Integer days,
            @Mixin Limit limit,
            @Mixin Remote remote,
            @Mixin Output output) {
        String path = ApiClient.with(ApiClient.path(CERTIFICATES), "status", status);
        path = ApiClient.with(ApiClient.with(path, "search", search), "expires_within_days", days);
        output.list(
                limit.fetch(remote.connect(), path, output.err()),
                "There are no such certificates.",
                "serial",
                "status",
                "not_after",
                "requested_by",
                "names");
    }

    @Command(
            description = "Show a certificate.",
            footer = {"", "Example:", "  assay certificate show 419b3f6e7c1a --pem > fullchain.pem"})
    void show(
            @Parameters(paramLabel = "SERIAL", description = WHICH) String serial,
            @Option(names = "--pem", description = "Print it and its issuers as PEM.") boolean pem,
            @Mixin Remote remote,
            @Mixin Output output) {
        JsonNode certificate = remote.connect()
                .get(ApiClient.path(CERTIFICATES, Serial.parse(serial).hex()));
        if (pem) {
            output.out().print(fullChain(certificate));
        } else {
            print(certificate, output);
        }
    }

    @Command(
            description = "Revoke a certificate. This cannot be undone.",
            footer = {"", "Example:", "  assay certificate revoke 419b3f6e7c1a --reason keyCompromise"})
    void revoke(
            @Parameters(paramLabel = "SERIAL", description = WHICH) String serial,
            @Option(
                            names = "--reason",
                            paramLabel = "R",
                            description = "unspecified (default), keyCompromise, affiliationChanged, superseded,"
                                    + " cessationOfOperation or privilegeWithdrawn.")
                    @Nullable
                    String reason,
            @Mixin Remote remote,
            @Mixin Output output) {
        String path = ApiClient.path(CERTIFICATES, Serial.parse(serial).hex(), "revoke");
        print(remote.connect().send("POST", path, ApiClient.object().put("reason", reason)), output);
    }

    /** The leaf and its issuers; nothing when there is no certificate. */
    static String fullChain(JsonNode certificate) {
        return certificate.path("pem").asText() + certificate.path("chain_pem").asText();
    }

    private static void print(JsonNode certificate, Output output) {
        output.show(
                certificate,
                "serial",
                "status",
                "revocation",
                "precertificate",
                "subject",
                "names",
                "key_algorithm",
                "not_before",
                "not_after",
                "certificate_authority",
                "requested_by",
                "order_id");
    }
}
