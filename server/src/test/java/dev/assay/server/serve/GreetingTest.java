package dev.assay.server.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.yaml.config.ListenAddress;
import dev.assay.domain.text.Secret;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.wiring.Addresses;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GreetingTest {
    @TempDir
    Path checkout;

    @Test
    void itsCommandsWorkFromWhereTheServerWasStarted() throws IOException {
        Files.createFile(checkout.resolve("pom.xml"));
        Greeting greeting = new Greeting(new DataDirectory(Path.of("our CA")), checkout.resolve("assay"));

        assertThat(greeting.nextSteps())
                .contains(
                        checkout + "/assay courier add web",
                        " --data 'our CA' --out config.yaml",
                        checkout + "/courier\n");
        assertThat(greeting.invitation(new Secret("link"))).contains("/assay user link --data 'our CA'");
    }

    @Test
    void anInstalledServerNamesTheInstalledCommands() {
        assertThat(new Greeting(new DataDirectory(Path.of(DataDirectory.DEFAULT)), checkout.resolve("assay"))
                        .nextSteps())
                .contains(
                        "  assay courier add web --allow '*.example.com' --name www.example.com --out config.yaml\n  courier\n");
    }

    @Test
    void aServerOnEveryAddressAsksForItsPublicUrl() {
        Greeting greeting = new Greeting(new DataDirectory(checkout), null);
        ListenAddress everywhere = ListenAddress.parse(":8443");

        assertThat(greeting.serving(Addresses.of(everywhere, null, true))).contains("set public_url");
        assertThat(greeting.serving(Addresses.of(everywhere, URI.create("https://ca.example.com"), true)))
                .doesNotContain("public_url");
        assertThat(greeting.serving(Addresses.of(ListenAddress.DEFAULT, null, true)))
                .doesNotContain("public_url");
    }
}
