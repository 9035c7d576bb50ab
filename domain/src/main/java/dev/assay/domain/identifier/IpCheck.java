package dev.assay.domain.identifier;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges an IP address by its text, the reserved networks and a block list. */
final class IpCheck {
    /** The IANA special-purpose registries (RFC 6890), less entries that lie inside another, and multicast. */
    private static final AddressRanges RESERVED = new AddressRanges(Stream.of(
                    "0.0.0.0/8", // this network
                    "10.0.0.0/8", // private
                    "100.64.0.0/10", // shared address space
                    "127.0.0.0/8", // loopback
                    "169.254.0.0/16", // link-local
                    "172.16.0.0/12", // private
                    "192.0.0.0/24", // IETF protocols
                    "192.0.2.0/24", // documentation
                    "192.31.196.0/24", // AS112
                    "192.52.193.0/24", // AMT
                    "192.88.99.0/24", // 6to4 relays
                    "192.168.0.0/16", // private
                    "192.175.48.0/24", // AS112
                    "198.18.0.0/15", // benchmarking
                    "198.51.100.0/24", // documentation
                    "203.0.113.0/24", // documentation
                    "224.0.0.0/4", // multicast
                    "240.0.0.0/4", // reserved, broadcast
                    "::/3", // this and the next two: all but global unicast, 2000::/3
                    "4000::/2",
                    "8000::/1",
                    "2001::/23", // IETF protocols
                    "2001:db8::/32", // documentation
                    "2002::/16", // 6to4
                    "2620:4f:8000::/48", // AS112
                    "3fff::/20") // documentation
            .map(Cidr::parse)
            .toList());

    private final AddressRanges privateNetworks;

    IpCheck(List<Cidr> privateNetworks) {
        this.privateNetworks = new AddressRanges(privateNetworks);
    }

    @Nullable
    NameCode check(String text, BlockList blockList) {
        if (text.isEmpty()) {
            return NameCode.EMPTY_IDENTIFIER;
        }
        long v4 = IpText.parseV4(text, 0);
        if (v4 != IpText.NOT_V4) {
            return verdict(RESERVED.containsV4(v4) && !privateNetworks.containsV4(v4), blockList.blocksV4(v4));
        }
        IpAddress v6 = IpText.parseV6(text);
        if (v6 == null || !v6.toString().equals(text)) {
            return NameCode.IP_INVALID;
        }
        return verdict(RESERVED.contains(v6) && !privateNetworks.contains(v6), blockList.blocksAddress(v6));
    }

    private static @Nullable NameCode verdict(boolean reserved, boolean blocked) {
        if (reserved) {
            return NameCode.IP_RESERVED;
        }
        return blocked ? NameCode.POLICY_FORBIDDEN : null;
    }
}
