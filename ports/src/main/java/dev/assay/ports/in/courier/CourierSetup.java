package dev.assay.ports.in.courier;

import dev.assay.domain.courier.CourierRecord;
import dev.assay.domain.decision.Circumstances;
import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.San;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.TypedNames;
import dev.assay.domain.text.Pem;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.authority.Authorities;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the {@code config.yaml} with which a newly registered courier can run. */
public final class CourierSetup {
    private final URI serverUrl;
    private final Authorities authorities;
    private final Set<String> serverHosts;

    /** What a courier's host is given, and what whoever registered it should know. */
    public record Instructions(String config, List<String> warnings) {}

    public CourierSetup(URI serverUrl, Authorities authorities, Set<String> serverHosts) {
        this.serverUrl = serverUrl;
        this.authorities = authorities;
        this.serverHosts = Circumstances.cleaned(serverHosts);
    }

    /** Refuses a name that the courier could not read. Call it before anything is stored. */
    public static List<String> checked(List<String> names) {
        names.forEach(TypedNames::san);
        return names;
    }

    /** The {@link #configuration} and the {@link #warnings} for names that are {@link #checked}. */
    public Instructions instructions(ManageCouriers.Registered registered, List<String> names) {
        return new Instructions(
                configuration(registered, names),
                warnings(
                        registered.courier(),
                        names.stream().map(TypedNames::san).toList()));
    }

    /** The file, with the root and the secret inline, for a certificate with the names (which may be none). */
    public String configuration(ManageCouriers.Registered registered, List<String> names) {
        CourierRecord courier = registered.courier();
        return "# Configuration of the courier " + courier.name() + ". Keep it readable by the courier's user alone.\n"
                + api()
                + "auth:\n  method: " + courier.trust().method() + "\n  uuid: " + courier.id() + "\n"
                + AuthSection.keys(courier.trust(), registered.secret())
                + certificate(names)
                + "  output:\n    directory: certificates/" + courier.name() + "\n"
                + "  # on_success: systemctl reload nginx\n";
    }

    /** A line for each of the names that the courier's grants do not cover. */
    public List<String> warnings(CourierRecord courier, List<San> names) {
        return names.stream()
                .map(Name::of)
                .filter(name -> !courier.grants().covers(name, serverHosts))
                .map(name -> "%s is not covered by the grants, so its order will be denied%s"
                        .formatted(
                                name.quoted(),
                                Grants.reachesServer(name, serverHosts)
                                        ? "; only a grant of the exact name covers this server's own"
                                        : ""))
                .toList();
    }

    private String api() {
        String root = Pem.certificates(List.of(authorities.current().foundingRoot()));
        return "api:\n  base_url: " + scalar(serverUrl.toString()) + "\n  ca_pem: |\n" + root.indent(4);
    }

    private static String certificate(List<String> names) {
        if (names.isEmpty()) {
            return "certificate:\n  # common_name: www.example.com    # required: the name that this host serves\n";
        }
        String sans = names.stream().map(CourierSetup::scalar).collect(Collectors.joining(", ", "  sans: [", "]\n"));
        // A Common Name holds at most 64 characters, and only a host's name reads the same there as in a SAN.
        String first = names.get(0);
        boolean fits = first.length() <= 64 && first.contains(".") && !first.contains(":");
        return "certificate:\n" + (fits ? "  common_name: " + scalar(first) + "\n" : "") + sans;
    }

    /** Any text as one YAML scalar, quoted unless it is plainly a host name or a URL. */
    static String scalar(String text) {
        boolean plain = text.contains(".")
                && Character.isLetter(text.charAt(0))
                && !text.endsWith(":")
                && text.chars().allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || ".-:/".indexOf(c) >= 0));
        return plain ? text : "'" + Printable.of(text).replace("'", "''") + "'";
    }
}
