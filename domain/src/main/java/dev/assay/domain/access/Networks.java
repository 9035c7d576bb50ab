package dev.assay.domain.access;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of addresses, each written alone or as a network. */
public record Networks(List<Cidr> networks) {
    public static final Networks NONE = new Networks(List.of());

    public Networks {
        networks = List.copyOf(networks);
    }

    public static Networks parse(List<String> entries) {
        return new Networks(entries.stream().map(Networks::entry).distinct().toList());
    }

    public static Cidr entry(String text) {
        IpAddress single = IpAddress.parse(text.strip());
        return single == null
                ? Cidr.parse(text)
                : new Cidr(single.unmapped(), single.unmapped().bitLength());
    }

    public boolean isEmpty() {
        return networks.isEmpty();
    }

    /** An address that is not known lies in no network. */
    public boolean contains(@Nullable IpAddress address) {
        return address != null && networks.stream().anyMatch(network -> network.contains(address.unmapped()));
    }

    /** Reads these networks as an allow-list, which admits everyone while it is empty. */
    public boolean admits(@Nullable IpAddress address) {
        return isEmpty() || contains(address);
    }

    public List<String> entries() {
        return networks.stream().map(Cidr::toString).toList();
    }
}
