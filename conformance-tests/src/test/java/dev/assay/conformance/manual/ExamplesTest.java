package dev.assay.conformance.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.conformance.support.LiveServer;
import dev.assay.conformance.support.Programs;
import dev.assay.conformance.support.Run;
import dev.assay.domain.identifier.IdentifierAuthority;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    @TempDir
    Path work;

    @Test
    void theLibraryExampleRunsOnTheDomainAlone() throws Exception {
        Files.writeString(
                work.resolve("Example.java"),
                Manual.blocks("docs/library.md", "java").get(0));
        String classPath =
                origin(IdentifierAuthority.class) + File.pathSeparator + origin(com.google.re2j.Pattern.class);

        Run run = Programs.run(
                work,
                Map.of(),
                Programs.words(
                        Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", classPath, "Example.java"));

        assertThat(run.succeeded().out())
                .isEqualTo(Manual.blocks("docs/library.md", "text").get(0));
    }

    @Test
    void theScriptOfBringYourOwnCourierObtainsACertificateAndShowsADenial() throws IOException {
        LiveServer server = LiveServer.shared();
        JsonNode courier = server.admin().addCourier("own-script", "*.script.example.com");
        Map<String, String> environment = Map.of(
                "ASSAY_URL", server.url().toString(),
                "ASSAY_ROOT", server.data().root().toString(),
                "COURIER_UUID", courier.path("uuid").asText(),
                "CLIENT_ID", courier.path("client_id").asText(),
                "CLIENT_SECRET", courier.path("client_secret").asText());
        Files.writeString(
                work.resolve("obtain.sh"),
                Manual.blocks("docs/own-courier.md", "bash").get(0));
        Programs.tool(work, "jq", "--version").succeeded();
        Programs.tool(work, "curl", "--version").succeeded();

        Programs.run(work, environment, Programs.toolCommand("bash", "obtain.sh", "www.script.example.com"))
                .succeeded();
        String key = Files.readString(work.resolve("key.pem"));
        Run denied = Programs.run(work, environment, Programs.toolCommand("bash", "obtain.sh", "pay.example.net"));

        assertThat(denied.exited(1).err()).contains("not_granted");
        assertThat(work.resolve("key.pem")).hasContent(key);
        Programs.tool(
                        work,
                        "openssl",
                        "verify",
                        "-x509_strict",
                        "-verify_hostname",
                        "www.script.example.com",
                        "-CAfile",
                        server.data().root(),
                        "-untrusted",
                        "fullchain.pem",
                        "fullchain.pem")
                .succeeded();
    }

    private static Path origin(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
