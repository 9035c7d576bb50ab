package dev.assay.domain.acme;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which addresses a validation may connect to. Whoever asks for a name chooses where that name points. */
public record Reach(boolean allowLoopback) {
    private static final List<Cidr> LOOPBACK = networks("127.0.0.0/8", "::1/128");

    /** Link-local addresses hold the clouds' metadata services; the single addresses are those that lie elsewhere. */
    private static final List<Cidr> NEVER = networks(
            "0.0.0.0/8",
            "169.254.0.0/16",
            "224.0.0.0/3",
            "100.100.100.200/32",
            "168.63.129.16/32",
            "::/96",
            "fe80::/10",
            "ff00::/8",
            "fd00:ec2::254/128");

    /** A gateway turns these into the IPv4 address in their last four bytes (RFC 6052). */
    private static final Cidr TRANSLATED = Cidr.parse("64:ff9b::/96");

    /** Why the address is out of reach; null when it may be connected to. */
    public @Nullable String refusal(IpAddress given) {
        IpAddress address =
                TRANSLATED.contains(given) ? IpAddress.of(Arrays.copyOfRange(given.bytes(), 12, 16)) : given.unmapped();
        if (LOOPBACK.stream().anyMatch(network -> network.contains(address))) {
            return allowLoopback ? null : given + " is a loopback address, and challenges.allow_loopback is off";
        }
        return NEVER.stream().anyMatch(network -> network.contains(address))
                ? given + " is a link-local, multicast, unspecified or metadata address, which is never connected to"
                : null;
    }

    private static List<Cidr> networks(String... networks) {
        return Stream.of(networks).map(Cidr::parse).toList();
    }
}
