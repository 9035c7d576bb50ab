package dev.assay.domain.request;

import java.util.List;

/**
 * The name constraints of a CA certificate (RFC 5280, section 4.2.1.10). A kind of name with no permitted subtree is
 * forbidden altogether: the signer must write it so, since the RFC leaves an unmentioned kind unconstrained.
 *
 * <p>Values are subtrees as the RFC writes them: a DNS name (with a leading dot for only what lies below it), a CIDR,
 * a mailbox or mail domain, a URI host.
 */
public record NameConstraints(List<San> permitted, List<San> excluded) {
    public NameConstraints {
        permitted = List.copyOf(permitted);
        excluded = List.copyOf(excluded);
    }
}
