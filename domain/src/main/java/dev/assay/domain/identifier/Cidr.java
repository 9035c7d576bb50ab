package dev.assay.domain.identifier;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;

/**
 * A network, such as {@code 10.0.0.0/8}.
 *
 * @param address the first address; host bits that were given are cleared
 */
public record Cidr(IpAddress address, int prefixLength) {

    public Cidr {
        if (prefixLength < 0 || prefixLength > address.bitLength()) {
            throw new InvalidInputException("\"%s/%s\" is not a network: its prefix length must be 0 to %s"
                    .formatted(address, prefixLength, address.bitLength()));
        }
        address = address.withHostBits(prefixLength, false);
    }

    /**
     * Reads an address, a slash and a prefix length.
     *
     * @throws InvalidInputException for any other text
     */
    public static Cidr parse(String text) {
        String trimmed = NameCleaner.trim(text);
        int slash = trimmed.indexOf('/');
        IpAddress address = IpAddress.parse(slash < 0 ? trimmed : trimmed.substring(0, slash));
        if (address != null && slash < 0) {
            throw new InvalidInputException("%s has no prefix length; write %s/%s for that one address"
                    .formatted(Printable.quoted(text), address, address.bitLength()));
        }
        String length = trimmed.substring(slash + 1);
        if (address == null || !length.matches("0|[1-9][0-9]{0,2}")) {
            throw new InvalidInputException(
                    Printable.quoted(text) + " is not a network in CIDR form, such as 10.0.0.0/8 or fd00::/8");
        }
        return new Cidr(address, Integer.parseInt(length));
    }

    /** Whether the address lies in this network. An IPv4 network holds no IPv6 address, nor the reverse. */
    public boolean contains(IpAddress other) {
        return other.isV4() == address.isV4()
                && other.withHostBits(prefixLength, false).equals(address);
    }

    /** Whether all of the other network lies in this one. */
    public boolean contains(Cidr other) {
        return other.prefixLength >= prefixLength && contains(other.address);
    }

    IpAddress last() {
        return address.withHostBits(prefixLength, true);
    }

    @Override
    public String toString() {
        return address + "/" + prefixLength;
    }
}
