package dev.assay.domain.acme;

import dev.assay.domain.challenge.ChallengeAllowList;
import dev.assay.domain.challenge.ChallengePolicy;
import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.InvalidInputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How the server validates, and for whom.
 *
 * @param types those that every account may use
 * @param resolvers the DNS servers to ask; when empty, the system's
 * @param caaIdentities the domains by which CAA records name this CA; when empty, CAA is not checked
 * @param openRegistration whether a client may register with no external account binding
 */
public record ChallengeSettings(
        Set<ChallengeType> types,
        int httpPort,
        int tlsPort,
        List<Resolver> resolvers,
        boolean allowLoopback,
        List<String> caaIdentities,
        boolean openRegistration) {

    /** The types that the server can validate. */
    public static final List<ChallengeType> VALIDATED = List.of(
            ChallengeType.HTTP_01, ChallengeType.DNS_01, ChallengeType.TLS_ALPN_01, ChallengeType.DNS_ACCOUNT_01);

    public static final ChallengeSettings DEFAULTS =
            new ChallengeSettings(Set.copyOf(VALIDATED), 80, 443, List.of(), false, List.of(), false);

    /** A recursive DNS server. */
    public record Resolver(IpAddress address, int port) {}

    public ChallengeSettings {
        types.forEach(ChallengeSettings::validated);
        types = Set.copyOf(types);
        resolvers = List.copyOf(resolvers);
        caaIdentities = List.copyOf(caaIdentities);
    }

    /** Returns the type, and refuses one that the server cannot validate. */
    public static ChallengeType validated(ChallengeType type) {
        if (!VALIDATED.contains(type)) {
            throw new InvalidInputException(
                    "%s cannot be enabled: the server validates only %s".formatted(type, VALIDATED));
        }
        return type;
    }

    /** The types enabled for all, with those that the allow-list grants to the client. */
    public ChallengePolicy policyFor(AcmeClient client, ChallengeAllowList allowList) {
        Set<ChallengeType> enabled = EnumSet.noneOf(ChallengeType.class);
        List<String> aliases = client.aliases();
        for (ChallengeType type : VALIDATED) {
            if (types.contains(type) || aliases.stream().anyMatch(alias -> allowList.grants(type, alias))) {
                enabled.add(type);
            }
        }
        return ChallengePolicy.of(enabled);
    }
}
