package dev.assay.adapters.yaml.config;

import static java.util.Objects.requireNonNull;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.acme.ChallengeSettings;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code challenges} section.
 *
 * @param allowList the file that grants types to single accounts
 */
public record ChallengesSection(
        ChallengeSettings settings, @Nullable Path allowList) {
    public static final ChallengesSection DEFAULTS = new ChallengesSection(ChallengeSettings.DEFAULTS, null);

    private static final int HIGHEST_PORT = 65_535;
    private static final int DNS_PORT = 53;

    static ChallengesSection read(YamlNode section) {
        section.allowOnly(
                "types",
                "allow_list",
                "http_port",
                "tls_port",
                "resolvers",
                "allow_loopback",
                "caa_identities",
                "open_registration");
        ChallengeSettings defaults = ChallengeSettings.DEFAULTS;
        return new ChallengesSection(
                new ChallengeSettings(
                        section.find("types")
                                .map(types -> Set.copyOf(types.each(ChallengesSection::type)))
                                .orElse(defaults.types()),
                        section.find("http_port").map(ChallengesSection::port).orElse(defaults.httpPort()),
                        section.find("tls_port").map(ChallengesSection::port).orElse(defaults.tlsPort()),
                        section.get("resolvers").each(ChallengesSection::resolver),
                        section.find("allow_loopback").map(YamlNode::bool).orElse(defaults.allowLoopback()),
                        section.get("caa_identities").each(ChallengesSection::identity),
                        section.find("open_registration").map(YamlNode::bool).orElse(defaults.openRegistration())),
                section.find("allow_list").map(YamlNode::existingFile).orElse(null));
    }

    private static ChallengeType type(String word) {
        return ChallengeSettings.validated(ChallengeType.parse(word));
    }

    private static int port(YamlNode node) {
        return node.integer(1, HIGHEST_PORT);
    }

    /** Only an address will do: a name would need another resolver to find this one. */
    private static ChallengeSettings.Resolver resolver(String text) {
        IpAddress alone = IpAddress.parse(text.strip());
        if (alone != null) {
            return new ChallengeSettings.Resolver(alone, DNS_PORT);
        }
        ListenAddress withPort = text.strip().matches("(\\[.+]|[0-9.]+):[0-9]+") ? ListenAddress.parse(text) : null;
        if (withPort == null || withPort.port() == 0) {
            throw new InvalidInputException(Printable.quoted(text)
                    + " is not an IP address with an optional port, such as 10.0.0.2, 127.0.0.1:5353 or [::1]:5353");
        }
        return new ChallengeSettings.Resolver(requireNonNull(IpAddress.parse(withPort.host())), withPort.port());
    }

    private static String identity(String text) {
        String domain = NameCleaner.clean(text);
        if (domain.length() > 253 || !domain.matches("[a-z0-9-]+(\\.[a-z0-9-]+)*")) {
            throw new InvalidInputException(Printable.quoted(text) + " is not a domain, such as ca.example.com");
        }
        return domain;
    }
}
