package dev.assay.domain.identifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The address parser, formatter and ranges give the answers of plain text and number models. */
class IpCheckModelTest {
    private static final List<Cidr> RESERVED =
            Stream.of("""
                    0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24
                    192.0.2.0/24 192.31.196.0/24 192.52.193.0/24 192.88.99.0/24 192.168.0.0/16 192.175.48.0/24
                    198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 240.0.0.0/4 224.0.0.0/4
                    ::/128 ::1/128 ::ffff:0:0/96 64:ff9b::/96 64:ff9b:1::/48 100::/64 100:0:0:1::/64 2001::/23
                    2001:db8::/32 2002::/16 2620:4f:8000::/48 3fff::/20 5f00::/16 fc00::/7 fe80::/10 ff00::/8
                    """.split("\\s+")).map(Cidr::parse).toList();

    private static final Cidr GLOBAL_UNICAST = Cidr.parse("2000::/3");

    @Example
    void refusesBothEndsOfEachReservedNetworkAndJudgesTheirNeighboursApart() {
        IdentifierAuthority authority = IdentifierAuthority.withDefaults();
        for (Cidr network :
                Stream.concat(RESERVED.stream(), Stream.of(GLOBAL_UNICAST)).toList()) {
            int bits = network.address().bitLength();
            BigInteger first = number(network.address());
            BigInteger after = first.add(BigInteger.ONE.shiftLeft(bits - network.prefixLength()));
            for (BigInteger edge :
                    List.of(first.subtract(BigInteger.ONE), first, after.subtract(BigInteger.ONE), after)) {
                IpAddress address = address(edge, bits);
                boolean reserved = RESERVED.stream().anyMatch(each -> inside(each, address))
                        || (!address.isV4() && !inside(GLOBAL_UNICAST, address));
                assertThat(authority.checkIp(address.toString()))
                        .as("%s", address)
                        .isEqualTo(reserved ? NameCode.IP_RESERVED : null);
            }
        }
    }

    @Property(seed = "1", tries = 2000)
    void writesAndReadsTheCanonicalText(@ForAll("groups") List<String> groups) {
        String full = String.join(":", groups);
        IpAddress address = IpAddress.parse(full);

        assertThat(HexFormat.of().formatHex(address.bytes()))
                .isEqualTo(groups.stream()
                        .map(group -> "0".repeat(4 - group.length()) + group)
                        .collect(Collectors.joining()));
        assertThat(IpAddress.parse(address.toString())).isEqualTo(address);
        if (!full.startsWith("0:0:0:0:0:ffff:")) {
            assertThat(address).hasToString(compressed(full));
        }
    }

    @Property(seed = "2", tries = 10_000)
    void readsJustTheSpellingsOfRfc4291(@ForAll("spellings") String text) {
        String plain = text.replaceFirst("(?<=:)" + NaiveNames.IPV4 + "$", "0:0");
        String groups = "([0-9a-fA-F]{1,4}(:[0-9a-fA-F]{1,4})*)?";
        long count = Stream.of(plain.split(":", -1))
                .filter(group -> !group.isEmpty())
                .count();
        boolean valid = text.matches(NaiveNames.IPV4)
                || (plain.matches(groups) && count == 8)
                || (plain.matches(groups + "::" + groups) && count < 8);

        assertThat(IpAddress.parse(text) != null).isEqualTo(valid);
    }

    @Property(seed = "3", tries = 300)
    void rangesHoldWhatTheirNetworksHold(
            @ForAll("networks") List<Cidr> networks, @ForAll("networks") List<Cidr> others) {
        AddressRanges ranges = new AddressRanges(networks);

        for (Cidr other : Stream.concat(networks.stream(), others.stream()).toList()) {
            for (IpAddress address : List.of(other.address(), other.last())) {
                boolean expected = networks.stream().anyMatch(network -> inside(network, address));
                assertThat(ranges.contains(address)).isEqualTo(expected);
                assertThat(networks.stream().anyMatch(network -> network.contains(address)))
                        .isEqualTo(expected);
            }
        }
    }

    @Provide
    Arbitrary<List<String>> groups() {
        return Arbitraries.of("0", "0", "0", "1", "ab0", "ffff").list().ofSize(8);
    }

    @Provide
    Arbitrary<String> spellings() {
        Arbitrary<String> good = Arbitraries.of("0", "00aB", "1");
        Arbitrary<String> odd = Arbitraries.of("", "", "", "1.2.3.4", "1.2.3.04", "1.2.3", "12345", "g", "1%e", "٣");
        return Arbitraries.oneOf(good, good, odd).list().ofMaxSize(10).map(parts -> String.join(":", parts));
    }

    @Provide
    Arbitrary<List<Cidr>> networks() {
        return Arbitraries.of(4, 16)
                .flatMap(length -> Arbitraries.of((byte) 0, (byte) 0, (byte) 0x80, (byte) 0xff)
                        .array(byte[].class)
                        .ofSize(length)
                        .flatMap(bytes -> Arbitraries.integers()
                                .between(0, length * 8)
                                .map(prefix -> new Cidr(IpAddress.of(bytes), prefix))))
                .list()
                .ofMaxSize(12);
    }

    private static String compressed(String full) {
        String framed = ":" + full + ":";
        for (int run = 8; run >= 2; run--) {
            String zeros = ":" + "0:".repeat(run);
            if (framed.contains(zeros)) {
                return framed.replaceFirst(zeros, "::").replaceAll("^:(?!:)|(?<!:):$", "");
            }
        }
        return full;
    }

    private static boolean inside(Cidr network, IpAddress address) {
        int hostBits = address.bitLength() - network.prefixLength();
        return address.isV4() == network.address().isV4()
                && number(address)
                        .shiftRight(hostBits)
                        .equals(number(network.address()).shiftRight(hostBits));
    }

    private static BigInteger number(IpAddress address) {
        return new BigInteger(1, address.bytes());
    }

    private static IpAddress address(BigInteger number, int bits) {
        byte[] bytes = new byte[bits / 8];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = number.shiftRight(bits - 8 * (i + 1)).byteValue();
        }
        return IpAddress.of(bytes);
    }
}
