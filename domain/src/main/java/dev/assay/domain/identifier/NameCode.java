package dev.assay.domain.identifier;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;

/** Why an identifier is refused. Each prints as its code. */
public enum NameCode {
    UNSUPPORTED_IDENTIFIER(Kind.UNSUPPORTED, Problem.MALFORMED, "is of a type other than dns and ip"),
    EMPTY_IDENTIFIER(Kind.SYNTAX, Problem.MALFORMED, "is empty"),
    INVALID_DNS_CHARACTER(
            Kind.SYNTAX,
            Problem.MALFORMED,
            "may hold only lower-case ASCII letters, digits, dots and hyphens, with no hyphen first or last in a label"),
    NAME_TOO_LONG(Kind.SYNTAX, Problem.MALFORMED, "is longer than 253 characters"),
    IP_ADDRESS_IN_DNS(Kind.SYNTAX, Problem.MALFORMED, "is an IP address where a DNS name belongs"),
    NAME_ENDS_IN_DOT(Kind.SYNTAX, Problem.MALFORMED, "ends in a dot"),
    TOO_MANY_LABELS(Kind.SYNTAX, Problem.MALFORMED, "has more labels than names.max_labels allows"),
    TOO_FEW_LABELS(
            Kind.SYNTAX, Problem.MALFORMED, "is a single label; add its domain, or set names.allow_single_label"),
    LABEL_TOO_SHORT(Kind.SYNTAX, Problem.MALFORMED, "has an empty label"),
    LABEL_TOO_LONG(Kind.SYNTAX, Problem.MALFORMED, "has a label of more than 63 characters"),
    INVALID_RLDH(
            Kind.SYNTAX,
            Problem.REJECTED,
            "has a label with -- in third and fourth place, which only xn-- labels may have"),
    IDN_DISABLED(Kind.SYNTAX, Problem.REJECTED, "is an internationalized name, and names.allow_idn is false"),
    MALFORMED_IDN(
            Kind.SYNTAX,
            Problem.MALFORMED,
            "has an xn-- label that is not the Punycode of visible, lower-case text in normal form C"),
    NON_PUBLIC(
            Kind.NON_PUBLIC,
            Problem.MALFORMED,
            "does not end in a public suffix; list a private one in names.internal_suffixes"),
    ICANN_TLD(Kind.NON_PUBLIC, Problem.MALFORMED, "is itself a suffix under which others register names"),
    SPECIAL_USE_NAME(
            Kind.NON_PUBLIC,
            Problem.REJECTED,
            "lies under .onion or .arpa; list a suffix such as home.arpa in names.internal_suffixes to allow it"),
    TOO_MANY_WILDCARDS(Kind.SYNTAX, Problem.MALFORMED, "has more than one *"),
    MALFORMED_WILDCARD(Kind.SYNTAX, Problem.MALFORMED, "has a * that is not the whole first label"),
    ICANN_TLD_WILDCARD(
            Kind.NON_PUBLIC, Problem.MALFORMED, "is a wildcard directly on a suffix under which others register names"),
    IP_INVALID(
            Kind.SYNTAX,
            Problem.MALFORMED,
            "is not an IP address in canonical form (no leading zeros, capitals, zone, port or prefix length)"),
    IP_RESERVED(
            Kind.NON_PUBLIC,
            Problem.REJECTED,
            "is a reserved address; list its network in names.private_networks to allow it"),
    IDENTIFIER_TYPE_DISABLED(Kind.UNSUPPORTED, Problem.REJECTED, "is of a type that is not in names.identifier_types"),
    POLICY_FORBIDDEN(Kind.BLOCKED, Problem.REJECTED, "is on the block list, or covers a name that is"),
    EMAIL_UNPARSEABLE(Kind.SYNTAX, Problem.INVALID_CONTACT, "is not a bare address of the form local@domain"),
    EMAIL_DOMAIN_INVALID(
            Kind.SYNTAX,
            Problem.INVALID_CONTACT,
            "has a domain that is not a valid public DNS name; list a private suffix in names.internal_suffixes"),
    EMAIL_FORBIDDEN_DOMAIN(Kind.BLOCKED, Problem.INVALID_CONTACT, "has a domain that is reserved for examples");

    /** The four broad classes of refusal, for callers that need no more detail. */
    public enum Kind {
        UNSUPPORTED,
        SYNTAX,
        NON_PUBLIC,
        BLOCKED
    }

    private static final class Problem {
        static final String MALFORMED = "urn:ietf:params:acme:error:malformed";
        static final String REJECTED = "urn:ietf:params:acme:error:rejectedIdentifier";
        static final String INVALID_CONTACT = "urn:ietf:params:acme:error:invalidContact";
    }

    private final String code = Ascii.fold(name());
    private final Kind kind;
    private final String problemType;
    private final String reason;

    NameCode(Kind kind, String problemType, String reason) {
        this.kind = kind;
        this.problemType = problemType;
        this.reason = reason;
    }

    public Kind kind() {
        return kind;
    }

    /** The ACME problem type (RFC 8555, section 6.7), as a whole URN. */
    public String problemType() {
        return problemType;
    }

    /** One line that tells the requester what is wrong with the value, and which setting would allow it. */
    public String message(String value) {
        return Printable.quoted(value) + " " + reason;
    }

    @Override
    public String toString() {
        return code;
    }
}
