package dev.assay.domain.grant;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.request.San;
import dev.assay.domain.request.SubjectField;
import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.HostPattern;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.UriParts;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;

/** One entry of {@link Grants}. Each prints in its clean form. */
sealed interface Grant permits Grant.Host, Grant.Email, Grant.Uri, Grant.CommonName, Purpose {

    /** Whether the name is granted, before the server's own names are taken out. */
    default boolean covers(Name name) {
        return false;
    }

    static Grant parse(String typed) {
        String text = NameCleaner.trim(typed);
        int colon = text.indexOf(':');
        String rest = text.substring(colon + 1).strip();
        return switch (Ascii.fold(text.substring(0, colon + 1))) {
            case "purpose:" -> Keywords.parse(Purpose.class, "grant", "purpose:" + rest);
            case "email:" -> Email.parse(rest);
            case "uri:" -> Uri.parse(rest);
            case "cn:" -> CommonName.parse(rest);
            case "dns:", "ip:" -> Host.parse(rest);
            default -> Host.parse(text);
        };
    }

    /** DNS or IP names. A wildcard grant leaves out its apex. */
    record Host(HostPattern pattern) implements Grant {

        static Host parse(String text) {
            if (text.equals("*")) {
                throw new InvalidInputException("\"*\" cannot be granted; name the domains, as in *.example.com");
            }
            if (text.contains("@") || text.contains("://")) {
                throw new InvalidInputException("%s needs %s in front"
                        .formatted(Printable.quoted(text), text.contains("://") ? "uri:" : "email:"));
            }
            return new Host(HostPattern.parse(text));
        }

        @Override
        public boolean covers(Name name) {
            if (pattern instanceof HostPattern.Network network) {
                IpAddress address = name.address();
                return name.kind() == San.Kind.IP
                        && address != null
                        && network.cidr().contains(address);
            }
            if (name.kind() != San.Kind.DNS) {
                return false;
            }
            return pattern instanceof HostPattern.Subtree subtree
                    ? Domains.isBelow(name.value(), subtree.apex())
                    : name.value().equals(pattern.toString());
        }

        /** Whether the grant is of one name or address alone. */
        boolean isExact() {
            return pattern instanceof HostPattern.Network network
                    ? network.cidr().prefixLength() == network.cidr().address().bitLength()
                    : pattern instanceof HostPattern.Exact;
        }

        @Override
        public String toString() {
            return pattern.toString();
        }
    }

    /** Mailboxes of one domain. */
    record Email(Glob localPart, String domain) implements Grant {

        static Email parse(String text) {
            int at = text.lastIndexOf('@');
            if (at < 1 || !text.substring(0, at).matches("[!-~]+") || text.indexOf('*', at) >= 0) {
                throw new InvalidInputException(Printable.quoted("email:" + text)
                        + " is not an e-mail grant, such as email:*@corp.example.com; a * may stand only before the @");
            }
            return new Email(Glob.of(text.substring(0, at)), Domains.parse(text.substring(at + 1)));
        }

        @Override
        public boolean covers(Name name) {
            return name.kind() == San.Kind.EMAIL
                    && domain.equals(name.domain())
                    && localPart.matches(name.value().substring(0, name.value().lastIndexOf('@')));
        }

        @Override
        public String toString() {
            return "email:" + localPart + "@" + domain;
        }
    }

    /** URIs of one scheme, host and port. A valid URI has no {@code *} before its path, so the glob cannot widen those. */
    record Uri(UriParts parts, Glob glob) implements Grant {

        static Uri parse(String text) {
            String fault = UriParts.faultIn(text);
            if (fault != null) {
                throw new InvalidInputException("the URI in %s %s; a * may stand only in the path"
                        .formatted(Printable.quoted("uri:" + text), fault));
            }
            UriParts parts = requireNonNull(UriParts.of(text));
            return new Uri(parts, Glob.of(parts.toString()));
        }

        @Override
        public boolean covers(Name name) {
            return name.kind() == San.Kind.URI && glob.matches(name.value());
        }

        @Override
        public String toString() {
            return "uri:" + glob;
        }
    }

    /** Common Names that are free text. */
    record CommonName(Glob glob) implements Grant {

        static CommonName parse(String text) {
            String fault = SubjectField.COMMON_NAME.faultIn(text);
            if (fault != null) {
                throw new InvalidInputException("in a cn: grant, " + fault);
            }
            if (!text.contains("*") && Name.ofCommonName(text) != null) {
                throw new InvalidInputException(
                        Printable.quoted(text) + " is a name, and cn: covers only free text; grant the name itself");
            }
            return new CommonName(Glob.of(text));
        }

        @Override
        public String toString() {
            return "cn:" + glob;
        }
    }
}
