package dev.assay.adapters.pki;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.request.NameConstraints;
import dev.assay.domain.request.San;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralSubtree;

/** Writes name constraints (RFC 5280, section 4.2.1.10) so that a kind of name with no permitted subtree is closed. */
final class Subtrees {
    /** The top-level domain that never exists (RFC 6761). */
    private static final String NOWHERE = "invalid";

    private Subtrees() {}

    static ASN1Encodable encode(NameConstraints constraints) {
        List<San> permitted = new ArrayList<>(constraints.permitted());
        List<San> excluded = new ArrayList<>(constraints.excluded());
        for (San.Kind kind : San.Kind.values()) {
            if (constraints.permitted().stream().anyMatch(subtree -> subtree.kind() == kind)) {
                continue;
            }
            if (kind == San.Kind.IP) {
                excluded.add(San.ip("0.0.0.0/0"));
                excluded.add(San.ip("::/0"));
            } else {
                // Verifiers disagree on what an empty name excludes. All agree that permitting one subtree forbids
                // the rest, and excluding that same subtree then leaves nothing.
                permitted.add(new San(kind, NOWHERE));
                excluded.add(new San(kind, NOWHERE));
            }
        }
        return new org.bouncycastle.asn1.x509.NameConstraints(
                subtrees(permitted), excluded.isEmpty() ? null : subtrees(excluded));
    }

    private static GeneralSubtree[] subtrees(List<San> names) {
        return names.stream()
                .map(name -> new GeneralSubtree(
                        name.kind() == San.Kind.IP ? range(Cidr.parse(name.value())) : Sans.encode(name)))
                .toArray(GeneralSubtree[]::new);
    }

    /** The address, then its mask. */
    private static GeneralName range(Cidr cidr) {
        byte[] address = cidr.address().bytes();
        byte[] range = Arrays.copyOf(address, 2 * address.length);
        for (int bit = 0; bit < cidr.prefixLength(); bit++) {
            range[address.length + bit / 8] |= (byte) (0x80 >>> (bit % 8));
        }
        return new GeneralName(GeneralName.iPAddress, new DEROctetString(range));
    }
}
