package dev.assay.server.remote;

import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.server.data.DataDirectory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options by which a command finds its server. */
@Command
public final class Remote {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The running server's data directory (default: ASSAY_DATA, or ./assay-data).")
    private @Nullable String data;

    @Option(names = "--server", paramLabel = "URL", description = "The server, in place of --data (or ASSAY_SERVER).")
    private @Nullable String server;

    @Option(names = "--token", paramLabel = "T", description = "A bearer token (or ASSAY_TOKEN, which ps cannot see).")
    private @Nullable String token;

    @Option(names = "--ca-file", paramLabel = "F", description = "The root to trust for it (or ASSAY_CA_FILE).")
    private @Nullable String caFile;

    /** Whether the command line itself names a server. */
    public boolean isNamed() {
        return data != null || server != null;
    }

    /** A flag wins over a variable. A data directory's token is never sent to a server named some other way. */
    public ApiClient connect() {
        String url = data != null ? server : orVariable(server, "ASSAY_SERVER");
        String bearer = data != null ? token : orVariable(token, "ASSAY_TOKEN");
        String roots = data != null ? caFile : orVariable(caFile, "ASSAY_CA_FILE");
        if (url != null) {
            if (bearer == null) {
                throw new InvalidInputException("--server needs --token, or ASSAY_TOKEN");
            }
            return new ApiClient(serverUrl(url), new Secret(bearer.strip()), roots == null ? null : Path.of(roots));
        }
        DataDirectory directory = DataDirectory.named(data == null || data.isEmpty() ? null : Path.of(data));
        if (Files.notExists(directory.address())) {
            throw new RefusedException(
                    RefusedException.Reason.UNAVAILABLE,
                    "no server is running on " + directory.path()
                            + "; start one with 'assay serve', or name it with --data or --server");
        }
        return new ApiClient(
                WebUrl.base(DataDirectory.line(directory.address())),
                new Secret(bearer != null ? bearer.strip() : DataDirectory.line(directory.adminTokenFile())),
                roots == null ? directory.root() : Path.of(roots));
    }

    private URI serverUrl(String url) {
        try {
            return WebUrl.base(url);
        } catch (InvalidInputException e) {
            throw e.at(server != null ? "--server" : "ASSAY_SERVER");
        }
    }

    private static @Nullable String orVariable(@Nullable String flag, String variable) {
        String value = flag != null ? flag : System.getenv(variable);
        return value == null || value.isEmpty() ? null : value;
    }
}
