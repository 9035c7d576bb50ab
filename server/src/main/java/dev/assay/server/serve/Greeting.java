package dev.assay.server.serve;

import dev.assay.domain.text.Secret;
import dev.assay.server.cli.ShellWords;
import dev.assay.server.data.DataDirectory;
import dev.assay.server.data.MasterKeySource;
import dev.assay.server.wiring.Addresses;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a server says once it is serving. The commands in it can be pasted as they are. */
final class Greeting {
    private final DataDirectory data;
    private final String assay;
    private final String courier;

    /**
     * Addresses whoever started the server.
     *
     * @param launcher the script that started it, if one did
     */
    Greeting(DataDirectory data, @Nullable Path launcher) {
        this.data = data;
        if (launcher != null && Files.exists(launcher.resolveSibling("pom.xml"))) {
            this.assay = command(launcher);
            this.courier = command(launcher.resolveSibling("courier"));
        } else {
            this.assay = "assay";
            this.courier = "courier";
        }
    }

    String serving(Addresses addresses) {
        String serving = "Assay is serving " + addresses.publicUrl() + " from " + data.path() + "\n";
        return addresses.unnamed()
                ? serving
                        + "It listens on every address, but other hosts cannot use that URL or its certificate: set public_url in assay.yaml.\n"
                : serving;
    }

    String nextSteps() {
        return """

                Root certificate:  %s
                Admin token:       %s
                Master key:        %s
                Keep a copy of the master key in a safe place: the CA is lost without it, and 'assay backup' leaves it out.

                To get a first certificate, in another terminal:
                  %s courier add web --allow '*.example.com' --name www.example.com%s --out config.yaml
                  %s
                """.formatted(data.root(), data.adminTokenFile(), new MasterKeySource(data), assay, dataFlag(), courier);
    }

    String invitation(Secret link) {
        return """

                To open the portal, choose a password for the user admin. This link works once, for a day:
                  %s
                "%s user link%s" prints a new one.
                """.formatted(link.reveal(), assay, dataFlag());
    }

    private String dataFlag() {
        return data.path().equals(Path.of(DataDirectory.DEFAULT)) ? "" : " --data " + ShellWords.quoted(data.path());
    }

    private static String command(Path script) {
        Path here = Path.of("").toAbsolutePath();
        return here.equals(script.getParent()) ? "./" + script.getFileName() : ShellWords.quoted(script);
    }
}
