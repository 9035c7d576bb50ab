package dev.assay.server.serve;

import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.domain.text.Secret;
import dev.assay.server.data.DataDirectory;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about a server. A null leaves the matter to the configuration file.
 *
 * @param config the configuration file, in place of the data directory's own
 * @param database a JDBC URL, which may hold a password
 */
public record ServeOptions(
        DataDirectory data,
        @Nullable Path config,
        @Nullable ListenAddress listen,
        @Nullable Secret database,
        boolean plainHttp) {}
