package dev.assay.server.data;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names the data directory, for the commands that work in it. */
public final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data directory (default: ASSAY_DATA, or ./assay-data).")
    private @Nullable Path path;

    public DataDirectory directory() {
        return DataDirectory.named(path);
    }
}
