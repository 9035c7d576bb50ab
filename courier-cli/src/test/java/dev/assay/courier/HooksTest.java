package dev.assay.courier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class HooksTest extends CourierFixture {

    @Test
    void aFailedReloadIsTriedAgainWithNoNewCertificate() throws IOException {
        configure(
                "on_success: test -e ready && echo \"${COURIER_SERIAL}\" >> reloads\non_failure: echo \"$COURIER_ERROR\" > alert");
        assertThat(exits(1).err()).contains("certificate.on_success exited with 1");
        assertThat(read("alert")).contains("exited with 1");
        assertThat(exits(0, "status").out()).contains("hook_pending");
        Files.createFile(home.resolve("ready"));
        exits(0);
        exits(0);
        assertThat(read("reloads")).isEqualTo(installed().serial() + "\n");
        assertThat(server.issued()).isOne();
    }

    @Test
    void factsAreNeverPartOfTheCommand() throws IOException {
        configure("name: $(touch spliced)\non_success: printf %s \"$COURIER_NAME\"; cat \"$COURIER_CERT_FILE\" > copy");
        Result result = exits(0);
        assertThat(result.err()).contains("\n$(touch spliced)\n");
        assertThat(home.resolve("spliced")).doesNotExist();
        assertThat(read("copy")).isEqualTo(read("web/cert.pem"));
    }

    @Test
    void aHookIsStoppedAtItsTimeLimit() throws IOException {
        configureAll(
                "hook_timeout_seconds: 1\ncertificate: {common_name: a.example.com, output: {directory: web}, on_success: sleep 600}");
        assertThat(exits(1).err()).contains("certificate.on_success was stopped after 1 s");
    }

    @Test
    void anAuthenticationFailureAlertsOnceAndKeepsItsExitCode() throws IOException {
        environment.put("SECRET", "a-wrong-secret");
        authSettings = "on_failure: 'echo $COURIER_AUTH_METHOD >> alerts; exit 7'";
        configureAll(
                "certificates: [{sans: a.example.com, output: {directory: a}}, {sans: b.example.com, output: {directory: b}}]");
        assertThat(exits(1).err()).contains("authentication failed", "warning: auth.on_failure exited with 7");
        assertThat(read("alerts")).isEqualTo("client_secret\n");
        assertThat(server.requests).hasSize(1);
        exits(1, "check-api-auth");
        exits(0, "check-api-health");
    }
}
