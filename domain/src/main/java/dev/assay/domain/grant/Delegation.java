package dev.assay.domain.grant;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.request.NameConstraints;
import dev.assay.domain.request.San;
import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.HostPattern;
import dev.assay.domain.scope.Name;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Turns grants into name constraints (RFC 5280, section 4.2.1.10). Constraints are coarser than grants; a grant that they
 * could state only by permitting more hosts or mailboxes is left out.
 */
final class Delegation {

    private final List<Grant> grants;
    private final Set<San> permitted = new TreeSet<>();
    private final Set<San> excluded = new TreeSet<>();

    Delegation(List<Grant> grants, Set<String> serverHosts) {
        this.grants = grants;
        grants.forEach(this::permit);
        serverHosts.forEach(this::excludeServer);
    }

    NameConstraints constraints() {
        return new NameConstraints(List.copyOf(permitted), List.copyOf(excluded));
    }

    private void permit(Grant grant) {
        if (grant instanceof Grant.Host host) {
            permitHost(host.pattern());
        } else if (grant instanceof Grant.Email email) {
            if (email.localPart().isLiteral()) {
                permitted.add(San.email(email.localPart() + "@" + email.domain()));
            } else if (email.localPart().toString().equals("*")) {
                permitted.add(San.email(email.domain()));
            }
        } else if (grant instanceof Grant.Uri uri
                && uri.parts().rest().equals("/*")
                && uri.parts().address() == null) {
            permitted.add(San.uri(uri.parts().host()));
        }
    }

    private void permitHost(HostPattern pattern) {
        if (pattern instanceof HostPattern.Network network) {
            permitted.add(San.ip(network.cidr().toString()));
        } else if (pattern instanceof HostPattern.Subtree subtree) {
            permitted.add(San.dns("." + subtree.apex()));
        } else if (pattern instanceof HostPattern.Exact exact) {
            permitExactly(exact.domain());
        }
    }

    /** A permitted domain takes in all below it. Excluding that again is possible only if nothing there is granted. */
    private void permitExactly(String domain) {
        if (covering(Name.of(San.dns("*." + domain))).findAny().isPresent()) {
            permitted.add(San.dns(domain));
        } else if (hosts().noneMatch(host -> Domains.isBelow(host.toString(), domain))) {
            permitted.add(San.dns(domain));
            excluded.add(San.dns("." + domain));
        }
    }

    private void excludeServer(String host) {
        IpAddress address = IpAddress.parse(host);
        List<Grant.Host> covering = covering(Name.of(address == null ? San.dns(host) : San.ip(host)))
                .toList();
        if (!covering.isEmpty() && covering.stream().noneMatch(Grant.Host::isExact)) {
            excluded.add(address == null ? San.dns(host) : San.ip(new Cidr(address, address.bitLength()).toString()));
        }
    }

    private Stream<Grant.Host> covering(Name name) {
        return hosts().filter(host -> host.covers(name));
    }

    private Stream<Grant.Host> hosts() {
        return grants.stream().filter(Grant.Host.class::isInstance).map(Grant.Host.class::cast);
    }
}
