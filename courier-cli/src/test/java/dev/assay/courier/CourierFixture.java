package dev.assay.courier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.pki.PrivateKeys;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.courier.host.Host;
import dev.assay.domain.certificate.ParsedCertificate;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A host with a configuration and a stand-in server. Its time passes only when the courier sleeps or a test says so. */
abstract class CourierFixture {
    record Result(int exit, String out, String err) {}

    @TempDir
    Path home;

    final Map<String, String> environment = new HashMap<>(Map.of("SECRET", StandInServer.SECRET));
    final List<Duration> sleeps = new CopyOnWriteArrayList<>();
    volatile Instant now = Instant.now();
    boolean windows;
    String apiSettings = "";
    String authSettings = "";
    StandInServer server;

    private final Clock clock = new Clock() {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }
    };

    @BeforeEach
    void start() throws IOException {
        server = new StandInServer(clock);
        Files.writeString(home.resolve("root.pem"), StandInServer.ROOT_PEM);
        configure("");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** One certificate for www.example.com in {@code web}, with these further lines. */
    void configure(String settings) throws IOException {
        configure(settings, "");
    }

    void configure(String settings, String output) throws IOException {
        configureAll("certificate:\n  common_name: www.example.com\n  output: {directory: web, " + output + "}\n"
                + settings.indent(2));
    }

    void configureAll(String certificates) throws IOException {
        Files.writeString(
                home.resolve("config.yaml"), """
                api: {base_url: "https://127.0.0.1:%d", ca_file: root.pem, %s}
                auth: {method: client_secret, uuid: u-1, client_id: cour_1, client_secret: "${SECRET}", %s}
                """.formatted(server.port(), apiSettings, authSettings) + certificates);
    }

    /** Every run is verbose, and must show no secret. */
    Result courier(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Host host = new Host(environment, windows, "host", clock, time -> {
            sleeps.add(time);
            now = now.plus(time);
        });
        String[] line = Stream.concat(
                        Stream.of("-v", "-c", home.resolve("config.yaml").toString()), Stream.of(args))
                .toArray(String[]::new);
        int exit = Courier.run(host, new PrintWriter(out), new PrintWriter(err), line);
        assertThat(out + "" + err)
                .doesNotContain(environment.get("SECRET"), StandInServer.TOKEN, "PRIVATE KEY", "Exception");
        return new Result(exit, out.toString(), err.toString());
    }

    Result exits(int code, String... args) {
        Result result = courier(args);
        assertThat(result.exit()).as(result.toString()).isEqualTo(code);
        return result;
    }

    String read(String file) throws IOException {
        return Files.readString(home.resolve(file));
    }

    /** The installed certificate, which must match the installed key. */
    ParsedCertificate installed() throws IOException {
        ParsedCertificate certificate = new SavedPki()
                .readCertificates(read("web/cert.pem").getBytes(UTF_8))
                .get(0);
        assertThat(PrivateKeys.publicKeyOf(PrivateKeys.read(read("web/key.pem").getBytes(UTF_8))))
                .isEqualTo(certificate.content().key());
        assertThat(read("web/fullchain.pem")).isEqualTo(read("web/cert.pem") + read("web/chain.pem"));
        return certificate;
    }
}
