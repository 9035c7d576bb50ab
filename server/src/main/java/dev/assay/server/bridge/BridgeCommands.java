package dev.assay.server.bridge;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.http.bridge.Bridge;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.adapters.yaml.text.SecretFiles;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.remote.ApiClient;
import dev.assay.server.remote.ConfigDestination;
import dev.assay.server.remote.Output;
import dev.assay.server.remote.Remote;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay bridge}. */
@Command(
        name = "bridge",
        description = {
            "Run a Bridge, which carries the connections of hosts that cannot reach the server.",
            "Its commands register and list Bridges."
        },
        footer = {"", "Example:", "  assay bridge add dmz --out bridge.yaml", "  assay bridge --listen 0.0.0.0:8444"})
public final class BridgeCommands implements Callable<Integer> {
    private static final String BRIDGES = "bridges";

    @Option(
            names = {"-c", "--config"},
            paramLabel = "FILE",
            description = "What 'assay bridge add' gave (default: bridge.yaml).")
    private Path config = Path.of("bridge.yaml");

    @Option(names = "--listen", paramLabel = "HOST:PORT", description = "Where to listen (default: as in FILE).")
    private @Nullable String listen;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws InterruptedException {
        if (Files.notExists(config)) {
            throw new InvalidInputException(config + " does not exist; write it with 'assay bridge add NAME --out "
                    + config + "', or name another with --config");
        }
        BridgeFile file = BridgeFile.load(config, System.getenv());
        if (file.holdsSecret()) {
            SecretFiles.exposure(config).ifPresent(warning -> console.err().println("warning: " + warning));
        }
        ListenAddress address = listen == null ? file.listen() : ListenAddress.parse(listen);
        try (Bridge bridge = file.start(address)) {
            console.err()
                    .println("The Bridge is listening on " + new ListenAddress(address.host(), bridge.port()) + " for "
                            + file.upstream());
            bridge.await();
        }
        return ExitCodes.DONE;
    }

    @Command(
            description = "Register a Bridge and give its bridge.yaml. The token in it is shown only this once.",
            footer = {"", "Example:", "  assay bridge add dmz --out bridge.yaml"})
    void add(
            @Parameters(paramLabel = "NAME", description = "What to call the Bridge.") String name,
            @Mixin ConfigDestination destination,
            @Mixin Remote remote,
            @Mixin Output output) {
        ObjectNode body = ApiClient.object().put("name", name);
        destination.deliver(() -> remote.connect().send("POST", ApiClient.path(BRIDGES), body), output);
        output.err().println("Registered the Bridge " + name + destination.mention() + ".");
    }

    @Command(
            description = "List the Bridges, and whether each is alive.",
            footer = {"", "Example:", "  assay bridge list --format json"})
    void list(@Mixin Remote remote, @Mixin Output output) {
        output.list(
                remote.connect().list(ApiClient.path(BRIDGES), Integer.MAX_VALUE),
                "There are no Bridges. Register one with 'assay bridge add'.",
                "name",
                "id",
                "alive",
                "last_seen");
    }

    @Command(
            description = "Delete a Bridge. It stops working at once; orders keep its name.",
            footer = {"", "Example:", "  assay bridge delete dmz"})
    void delete(@Parameters(paramLabel = "NAME", description = "The Bridge.") String name, @Mixin Remote remote) {
        remote.connect().delete(ApiClient.path(BRIDGES, name));
        console.err().println("Deleted the Bridge " + name + ".");
    }
}
