package dev.assay.server.serve;

import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.domain.text.Secret;
import dev.assay.server.cli.Console;
import dev.assay.server.cli.ExitCodes;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.data.DataOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay serve}. */
@Command(
        name = "serve",
        description = {
            "Run the server.",
            "A first start creates a root and an issuing CA, the settings, the block list, an administrator's token and"
                    + " a starter policy. Files that exist are kept."
        },
        footer = {"", "Example:", "  assay serve --data /var/lib/assay --listen 0.0.0.0:8443"})
public final class ServeCommand implements Callable<Integer> {
    @Mixin
    private DataOption data = new DataOption();

    @Option(names = "--listen", paramLabel = "HOST:PORT", description = "Where to listen (default: 127.0.0.1:8443).")
    private @Nullable String listen;

    @Option(names = "--config", paramLabel = "FILE", description = "The settings (default: assay.yaml in DIR).")
    private @Nullable Path config;

    @Option(names = "--database", paramLabel = "JDBC_URL", description = "The database (default: H2 in DIR).")
    private @Nullable String database;

    @Option(names = "--plain-http", description = "Serve without TLS, for a proxy that provides it.")
    private boolean plainHttp;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws InterruptedException {
        DataDirectory directory = data.directory();
        boolean first = Files.notExists(directory.root());
        RunningServer server = RunningServer.start(new ServeOptions(
                directory,
                config,
                listen == null ? null : ListenAddress.parse(listen),
                database == null ? null : new Secret(database),
                plainHttp));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));

        String launcher = System.getProperty("assay.launcher");
        Greeting greeting = new Greeting(directory, launcher == null ? null : Path.of(launcher));
        console.err().print(greeting.serving(server.addresses()));
        if (first) {
            console.err().print(greeting.nextSteps());
            server.graph()
                    .manageUsers()
                    .welcome()
                    .ifPresent(link -> console.err().print(greeting.invitation(link.secret())));
        }
        console.err().flush();
        new CountDownLatch(1).await();
        return ExitCodes.DONE;
    }
}
