package dev.assay.conformance.support;

import dev.assay.adapters.http.bridge.Bridge;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.server.bridge.BridgeFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/**
 * A real Bridge inside the test's JVM, newly registered, on a free loopback port. Put {@link #address()} in a courier's
 * {@code api.bridge}; its orders then have {@link #name()} at {@code /bridge/name}.
 */
public record LiveBridge(String name, Path config, Bridge running) implements AutoCloseable {

    /** Starts one with a name of its own. Settings are further lines of its {@code bridge.yaml}. */
    public static LiveBridge start(LiveServer server, String... settings) {
        String name = "bridge-" + UUID.randomUUID();
        try {
            Path config = Files.writeString(
                    server.data().path().resolve(name + ".yaml"),
                    server.assay("bridge", "add", name).succeeded().out() + String.join("\n", settings));
            return new LiveBridge(
                    name, config, BridgeFile.load(config, Map.of()).start(new ListenAddress("127.0.0.1", 0)));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** As {@code HOST:PORT}. */
    public String address() {
        return "127.0.0.1:" + running.port();
    }

    /** The same client, connecting through this Bridge. */
    public Api carry(Api api) {
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(api.http().sslContext())
                .proxy(ProxySelector.of(new InetSocketAddress(InetAddress.getLoopbackAddress(), running.port())))
                .build();
        return new Api(http, api.server(), api.token());
    }

    @Override
    public void close() {
        running.close();
    }
}
