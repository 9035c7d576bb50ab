package dev.assay.conformance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.assay.adapters.pki.MasterKey;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    @TempDir
    Path work;

    @Test
    void aTakenPortOrDirectoryIsNamedAndNothingIsMade() {
        LiveServer running = LiveServer.shared();
        Path fresh = work.resolve("data");
        String address = "127.0.0.1:" + running.url().getPort();

        assertThat(Programs.assay("serve", "--data", fresh, "--listen", address)
                        .exited(1)
                        .err())
                .contains("cannot listen on " + address);
        assertThat(fresh).doesNotExist();
        assertThat(running.assay("serve", "--listen", address).exited(1).err())
                .contains("is in use by another Assay server");
        running.admin().get("/readyz").expect(200);
    }

    @Test
    void aCommandThatCannotReachItsServerSaysWhatToChange() {
        LiveServer running = LiveServer.shared();

        assertThat(Programs.assay("user", "list", "--server", running.url(), "--token", "t")
                        .exited(1)
                        .err())
                .endsWith("from a CA that is not trusted here; name its root with --ca-file\n");
        assertThat(Programs.assay("user", "list", "--server", "localhost:8443", "--token", "t")
                        .exited(2)
                        .err())
                .contains("--server: expected a URL");
        assertThat(running.assay("user", "show", "").exited(2).err()).contains("the name or id is empty");
    }

    @Test
    void aMissingOrUnknownCommandLeadsToTheRightOne() {
        assertThat(Programs.assay().exited(2).err()).contains("name a command: serve, policy, ");
        assertThat(Programs.assay("audit").exited(2).err()).contains("name a command: list, verify");
        assertThat(Programs.assay("servee").exited(2).err()).contains("unknown command \"servee\"", "assay serve");
        assertThat(Programs.assay("help", "audit", "verify").succeeded().out()).startsWith("Usage: assay audit verify");
    }

    @Test
    void aBadBlockListStopsAStartButALongOneDoesNotAndNeitherStopsARunningServer() throws IOException {
        Path list = Files.writeString(work.resolve("blocklist.yaml"), "AdminBlockedNames:\n  - not a name\n");
        assertThat(Programs.assay("serve", "--data", work, "--listen", "127.0.0.1:0")
                        .exited(2)
                        .err())
                .contains("blocklist.yaml:2");

        Files.writeString(list, "AdminBlockedNames:\n" + "  - far.more.than.a.small.file.example.com\n".repeat(5000));
        Files.writeString(work.resolve("assay.yaml"), "# A long comment.\n".repeat(5000));
        try (LiveServer server = LiveServer.start(work)) {
            Api admin = server.admin();
            Map<String, String> body = Map.of("csr", Csrs.of("www.bank.example.com"));
            Files.writeString(list, "AdminBlockedNames: [bank.example.com]\n");
            await().until(() -> admin.post("/api/v1/decisions", body).body().contains("policy_forbidden"));

            Files.writeString(list, "AdminBlockedNames: [\n");
            await().until(() ->
                    admin.get("/healthz").expect(200).path("problems").has("blocklist"));
            admin.post("/api/v1/orders", body).expect(403);
        }
    }

    @Test
    void aRestartKeepsEverythingAndNeedsTheSameMasterKey() throws IOException {
        String root;
        Api before;
        try (LiveServer server = LiveServer.start(work)) {
            server.assay("policy", "delete", "starter").succeeded();
            root = server.admin().get("/roots.pem").body();
            before = server.admin();
        }
        for (String secret : List.of("master.key", "admin.token")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(work.resolve(secret))))
                    .isEqualTo("rw-------");
        }
        Path key = Files.move(work.resolve("master.key"), work.resolve("moved"));
        assertThatThrownBy(() -> LiveServer.start(work)).hasMessageContaining("master.key is missing");
        Files.writeString(
                work.resolve("master.key"),
                MasterKey.generate(new SecureRandom()).reveal());
        assertThatThrownBy(() -> LiveServer.start(work)).hasMessageContaining("master key");

        Files.move(key, work.resolve("master.key"), StandardCopyOption.REPLACE_EXISTING);
        Files.delete(work.resolve("admin.token"));
        try (LiveServer server = LiveServer.start(work)) {
            assertThat(server.admin().get("/roots.pem").body()).isEqualTo(root);
            assertThat(server.admin().get("/api/v1/policies").expect(200).path("items"))
                    .isEmpty();
            server.admin().as(before.token()).get("/api/v1/policies").expect(401);
        }
    }
}
