package dev.assay.courier.config;

import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.Variables;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.auth.AuthMethod;
import dev.assay.courier.auth.AuthMethods;
import dev.assay.courier.auth.AuthSettings;
import dev.assay.courier.auth.Credentials;
import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads config.yaml. Every error names the file, the line and the key. */
public final class ConfigFile {
    private static final int LARGEST = 4 * TextFile.MIB;
    private static final Set<String> LEFT_FOR_THE_SHELL = Set.of("on_success", "on_failure");

    private ConfigFile() {}

    public static CourierConfig load(Path file, Map<String, String> environment) {
        return load(file, environment, /* skipUnnamed= */ false);
    }

    /** For trying the connection, which may come before the certificate's names are filled in. */
    public static CourierConfig loadToConnect(Path file, Map<String, String> environment) {
        return load(file, environment, /* skipUnnamed= */ true);
    }

    private static CourierConfig load(Path file, Map<String, String> environment, boolean skipUnnamed) {
        if (Files.notExists(file)) {
            throw new InvalidInputException(file + ": no such file; name the configuration with -c, or get one from"
                    + " 'assay courier add NAME --allow GRANT --name NAME --out config.yaml'");
        }
        YamlNode written = YamlDocuments.readOne(file, LARGEST)
                .allowOnly("api", "auth", "certificate", "certificates", "hook_timeout_seconds");
        YamlNode root = written.mapScalars(value ->
                LEFT_FOR_THE_SHELL.contains(value.key()) ? value.text() : Variables.expand(value, environment));
        if (root.isAbsent()) {
            throw root.error(
                    "the file is empty; it needs the sections api, auth and certificate. If a shell's > emptied it,"
                            + " remove it, run 'assay courier delete NAME', and add the courier again with --out");
        }
        Hooks hooks = Hooks.of(root);
        return new CourierConfig(
                file,
                ApiSection.read(root.required("api")),
                auth(root, hooks, environment),
                certificates(root, hooks, skipUnnamed),
                Variables.isLiteral(written.get("auth").get("client_secret")));
    }

    private static AuthSettings auth(YamlNode root, Hooks hooks, Map<String, String> environment) {
        YamlNode auth = root.required("auth");
        AuthMethod method = AuthMethods.read(auth, environment);
        Optional<YamlNode> underApi = root.get("api").find("uuid");
        YamlNode uuid = auth.find("uuid").or(() -> underApi).orElse(auth.get("uuid"));
        if (underApi.isPresent() && !Credentials.in(underApi.get()).equalsIgnoreCase(Credentials.in(uuid))) {
            throw uuid.error("differs from api.uuid; give it once");
        }
        return new AuthSettings(
                Credentials.in(uuid), AuthMethods.nameIn(auth), method, hooks.read(auth.get("on_failure")));
    }

    private static List<CertificateSettings> certificates(YamlNode root, Hooks hooks, boolean skipUnnamed) {
        if (root.find("certificate").isPresent() && root.find("certificates").isPresent()) {
            throw root.get("certificates").error("cannot stand beside certificate; move that one into this list");
        }
        List<CertificateSettings> certificates = new ArrayList<>();
        Map<Path, YamlNode> directories = new HashMap<>();
        for (YamlNode node :
                root.find("certificate").orElse(root.get("certificates")).list()) {
            if (skipUnnamed
                    && node.get("common_name").isAbsent()
                    && node.get("sans").isAbsent()) {
                continue;
            }
            CertificateSettings certificate = CertificateSection.read(node, hooks);
            YamlNode directory = node.get("output").get("directory");
            YamlNode earlier =
                    directories.putIfAbsent(resolved(certificate.output().directory()), directory);
            if (earlier != null) {
                throw directory.error(
                        "each certificate needs its own directory; line " + earlier.line() + " has this one");
            }
            certificates.add(certificate);
        }
        return List.copyOf(certificates);
    }

    private static Path resolved(Path directory) {
        try {
            return directory.toRealPath();
        } catch (IOException notYetMade) {
            return directory.normalize();
        }
    }
}
