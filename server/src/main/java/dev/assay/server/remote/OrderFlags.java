package dev.assay.server.remote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.domain.text.Pem;
import dev.assay.server.cli.PkiFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that say what an order asks for beside its CSR. */
@Command
public final class OrderFlags {

    @Option(names = "--days", paramLabel = "N", description = "How long it is to be valid.")
    private @Nullable Integer days;

    @Option(names = "--ca", paramLabel = "ID", description = "The CA, by id or name.")
    private @Nullable String ca;

    @Option(names = "--digest", paramLabel = "D", description = "The weakest digest to sign with.")
    private @Nullable String digest;

    @Option(names = "--ct", description = "Ask for Certificate Transparency.")
    private boolean ct;

    public boolean anyGiven() {
        return days != null || ca != null || digest != null || ct;
    }

    /** The file is read here first, so that a private key given by mistake never leaves this host. */
    public ObjectNode bodyFor(Path csr) {
        return ApiClient.object()
                .put(
                        "csr",
                        Pem.encode(
                                "CERTIFICATE REQUEST",
                                PkiFiles.readFileOrInput(csr, new SavedPki()::csrDer)
                                        .toArray()))
                .put("validity_days", days)
                .put("certificate_authority", ca)
                .put("digest", digest)
                .put("certificate_transparency", ct);
    }
}
