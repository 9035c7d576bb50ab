package dev.assay.server.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.adapters.http.bridge.Bridge;
import dev.assay.adapters.http.bridge.Upstream;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.Variables;
import dev.assay.adapters.yaml.text.WebUrl;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.bridge.BridgeRecord;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.server.remote.TlsRoots;
import dev.assay.server.serve.Sockets;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.net.ssl.SSLContext;

/**
 * Reads {@code bridge.yaml}.
 *
 * @param holdsSecret whether the token is written in the file itself
 */
public record BridgeFile(ListenAddress listen, Upstream upstream, Bridge.Limits limits, boolean holdsSecret) {
    private static final ListenAddress DEFAULT_LISTEN = new ListenAddress("127.0.0.1", 8444);

    /** Every fault is reported with its file, line and key, before any connection is made. */
    public static BridgeFile load(Path file, Map<String, String> environment) {
        YamlNode written = YamlDocuments.readOne(file, TextFile.MIB);
        YamlNode root = written.mapScalars(value -> Variables.expand(value, environment));
        root.allowOnly(
                "listen",
                "upstream",
                "token",
                "ca_file",
                "ca_pem",
                "max_connections",
                "idle_seconds",
                "heartbeat_seconds");
        int slowest = (int) BridgeRecord.HEARTBEAT.toSeconds();
        return new BridgeFile(
                root.find("listen")
                        .map(value -> value.parse(ListenAddress::parse))
                        .orElse(DEFAULT_LISTEN),
                new Upstream(
                        root.get("upstream").parse(BridgeFile::upstream),
                        root.get("token").parse(BridgeFile::token),
                        trust(root)),
                new Bridge.Limits(
                        number(root, "max_connections", 10_000, 256),
                        Duration.ofSeconds(number(root, "idle_seconds", 3600, 60)),
                        Duration.ofSeconds(number(root, "heartbeat_seconds", slowest, slowest))),
                Variables.isLiteral(written.get("token")));
    }

    /** Binds and starts. */
    public Bridge start(ListenAddress address) throws InterruptedException {
        return Bridge.start(Sockets.bind(address).socket(), upstream, limits);
    }

    private static int number(YamlNode root, String key, int highest, int otherwise) {
        return root.find(key).map(value -> value.integer(1, highest)).orElse(otherwise);
    }

    private static URI upstream(String text) {
        URI url = WebUrl.base(text);
        if (!url.getScheme().equals("https") || !url.getRawPath().isEmpty()) {
            throw new InvalidInputException("must be an https URL with no path, such as https://ca.example.com:8443");
        }
        return url;
    }

    private static Secret token(String text) {
        if (!text.strip().matches("assay_bridge_[A-Za-z0-9_-]+")) {
            throw new InvalidInputException(
                    "is not a Bridge's token, which 'assay bridge add' prints and which starts with assay_bridge_");
        }
        return new Secret(text.strip());
    }

    private static SSLContext trust(YamlNode root) {
        YamlNode file = root.get("ca_file");
        YamlNode inline = root.get("ca_pem");
        if (!inline.isAbsent()) {
            if (!file.isAbsent()) {
                throw file.error("cannot stand beside ca_pem; keep one");
            }
            return inline.parse(pem -> TlsRoots.only(new SavedPki().readCertificates(pem.getBytes(UTF_8))));
        }
        if (file.isAbsent()) {
            return TlsRoots.system();
        }
        Path path = file.filePath();
        return file.within(() -> TlsRoots.in(path));
    }
}
