package dev.assay.courier.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.install.Access;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Secret;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipalLookupService;
import org.jspecify.annotations.Nullable;

/** The {@code output} section of a certificate. */
final class OutputSection {
    private static final String DEFAULT_STORE = "keystore.p12";

    private interface Lookup<T> {
        T find(String name) throws IOException;
    }

    private OutputSection() {}

    static OutputSettings read(YamlNode output, String certificateName) {
        output.allowOnly("directory", "owner", "group", "mode", "pkcs12");
        UserPrincipalLookupService accounts = FileSystems.getDefault().getUserPrincipalLookupService();
        Access access = new Access(
                output.find("owner")
                        .map(owner -> account(owner, "user", accounts::lookupPrincipalByName))
                        .orElse(null),
                output.find("group")
                        .map(group -> account(group, "group", accounts::lookupPrincipalByGroupName))
                        .orElse(null),
                output.find("mode").map(mode -> mode.parse(Access::parseMode)).orElse(null));
        return new OutputSettings(
                directory(output.get("directory")), access, pkcs12(output.get("pkcs12"), certificateName));
    }

    /** It is made if it is missing, so a slip in its name would put the key where no service looks. */
    private static Path directory(YamlNode node) {
        String written = node.word();
        if (written.chars().anyMatch(Character::isISOControl)) {
            throw node.error("holds a control character; put a path with backslashes in single quotes");
        }
        if ("“”„‘’".indexOf(written.charAt(0)) >= 0) {
            throw node.error("stands in typographic quotes; use straight ones, or none");
        }
        return node.filePath();
    }

    private static <T> T account(YamlNode name, String kind, Lookup<T> lookup) {
        try {
            return lookup.find(name.word());
        } catch (IOException e) {
            throw name.error("this host has no " + kind + " " + Printable.quoted(name.word()));
        }
    }

    /** {@code true} gives a store with an empty password, which only its permissions protect. */
    private static OutputSettings.@Nullable Pkcs12 pkcs12(YamlNode node, String certificateName) {
        if (node.isScalar() && !node.text().matches("(?i)true|false|yes|no|on|off")) {
            throw node.error("expected true, false, or the keys password, file and alias");
        }
        if (node.isAbsent() || node.isScalar()) {
            return node.isScalar() && node.bool()
                    ? new OutputSettings.Pkcs12(DEFAULT_STORE, new Secret(""), certificateName)
                    : null;
        }
        node.allowOnly("file", "password", "alias");
        String file = node.find("file").map(YamlNode::word).orElse(DEFAULT_STORE);
        if (!file.matches("(?i)[a-z0-9_][a-z0-9_.-]*\\.(p12|pfx|pkcs12|jks|keystore)")) {
            throw node.get("file").error("expected a file name that ends in .p12 or .pfx, with no directory");
        }
        String password = node.find("password").map(YamlNode::text).orElse("");
        if (!password.matches("[ -~]*")) {
            throw node.get("password").error("may hold only printable ASCII, since programs disagree on anything else");
        }
        return new OutputSettings.Pkcs12(
                file,
                new Secret(password),
                node.find("alias").map(YamlNode::word).orElse(certificateName));
    }
}
