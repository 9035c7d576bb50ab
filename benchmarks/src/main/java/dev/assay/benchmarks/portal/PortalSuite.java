package dev.assay.benchmarks.portal;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.benchmarks.harness.Figures;
import dev.assay.benchmarks.harness.Row;
import dev.assay.benchmarks.harness.Workspace;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.serve.RunningServer;
import dev.assay.server.serve.ServeOptions;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the portal's lists with 200,000 orders and certificates in H2. Each figure is the median of five loads. There is no baseline to make a ratio with, and so no row. */
public final class PortalSuite {
    private static final int CERTIFICATES = 200_000;
    private static final int LOADS = 5;

    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final RunningServer server;

    private PortalSuite(RunningServer server) {
        this.server = server;
    }

    public static List<Row> run() throws IOException, InterruptedException, SQLException {
        try (Workspace workspace = new Workspace();
                RunningServer server = RunningServer.start(new ServeOptions(
                        new DataDirectory(workspace.file("data")),
                        null,
                        new ListenAddress("127.0.0.1", 0),
                        null,
                        true))) {
            PortalSuite suite = new PortalSuite(server);
            suite.signIn();
            FilledArchive.fill(Database.h2Url(workspace.file("data")), suite.order(), CERTIFICATES);
            suite.measure();
            replay(workspace);
            return List.of();
        }
    }

    private void measure() throws IOException, InterruptedException {
        String middle = find("href=\"/certificates/(\\w+)", get("/certificates?search=host-100000."));
        time("/certificates", "www.example.com");
        time("/certificates?cursor=" + middle, "host-99999.");
        time("/certificates?requester=courier:7", "host-199957.");
        time("/", "Overview");
        time("/orders", "www.example.com");
        time("/orders?status=failed", "No order matches");
        time("/certificates?expires_within_days=30", "host-");
        time("/certificates?status=revoked", "No certificate matches");
        time("/certificates?search=host-1.", "host-1.example");
        time("/orders?search=host-1.", "host-1.example");
    }

    /** Every order is decided under today's policies and under the draft. */
    private static void replay(Workspace workspace) throws IOException, InterruptedException {
        Files.writeString(
                workspace.file("draft.yaml"),
                "{name: web, domains: ['*.example.com'], rules: [{type: disable_wildcard}]}");
        Path assay = Workspace.CHECKOUT.resolve("assay");
        workspace.run(assay, "--version");
        long start = System.nanoTime();
        String said = workspace.run(assay, "policy", "replay", "draft.yaml", "--data", "data")
                + Files.readString(workspace.file("err"));
        Figures.note("assay policy replay: %.1f s; %s", (System.nanoTime() - start) / 1e9, said.strip());
    }

    private void signIn() throws IOException, InterruptedException {
        String link =
                server.graph().manageUsers().welcome().orElseThrow().secret().reveal();
        post("/welcome", get(link), "code=" + find("code=(.*)", link) + "&password=" + UUID.randomUUID());
    }

    /** The order's id. */
    private String order() throws IOException, InterruptedException {
        return find(
                "href=\"/orders/([\\w-]+)",
                post("/request", get("/request"), "source=fields&key_algorithm=ec-p256&names=www.example.com"));
    }

    private void time(String path, String expected) throws IOException, InterruptedException {
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < LOADS; i++) {
            // H2 answers a repeated query from memory until its table changes.
            order();
            long start = System.nanoTime();
            String page = get(path);
            millis.add((System.nanoTime() - start) / 1e6);
            find("(" + Pattern.quote(expected) + ")", page);
        }
        Figures.note("%s: %.0f ms; the first load took %.0f ms", path, Figures.median(millis), millis.get(0));
    }

    private String get(String address) throws IOException, InterruptedException {
        return browser.send(request(address).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private String post(String path, String form, String fields) throws IOException, InterruptedException {
        String body = fields + "&form_token=" + find("name=\"form_token\" value=\"(\\w+)", form);
        return browser.send(
                        request(path)
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private HttpRequest.Builder request(String address) {
        return HttpRequest.newBuilder(server.addresses().localUrl().resolve(address))
                .timeout(Duration.ofMinutes(2));
    }

    private static String find(String regex, String page) throws IOException {
        Matcher matcher = Pattern.compile(regex).matcher(page);
        if (!matcher.find()) {
            throw new IOException("an unexpected page, without " + regex);
        }
        return matcher.group(1);
    }
}
