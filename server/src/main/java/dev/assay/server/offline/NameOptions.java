package dev.assay.server.offline;

import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.adapters.yaml.names.BlockListFile;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.IdentifierAuthority;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how identifiers are judged, for the commands that need no server. */
public final class NameOptions {
    @Option(names = "--blocklist", paramLabel = "FILE", description = "A block list, in YAML or JSON. Default: none.")
    private @Nullable Path blockListFile;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "An assay.yaml to take settings from. Default: the strict settings.")
    private @Nullable Path configFile;

    private @Nullable ServerConfig config;

    /** The settings of {@code --config}, or the defaults. */
    public ServerConfig config() {
        if (config == null) {
            config = configFile == null ? ServerConfig.DEFAULTS : ServerConfigFile.load(configFile);
        }
        return config;
    }

    /** Reads the files, and gives the authority that they describe. */
    public IdentifierAuthority authority() {
        return config().authority(blockList());
    }

    /** Reads the file of {@code --blocklist}, if one was given. */
    public BlockList blockList() {
        return blockListFile == null ? BlockList.EMPTY : BlockListFile.load(blockListFile);
    }
}
