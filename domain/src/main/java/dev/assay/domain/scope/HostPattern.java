package dev.assay.domain.scope;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;

/** One domain, wildcard or network, as policies and grants write them. Each prints in its clean form. */
public sealed interface HostPattern {

    /**
     * Cleans and reads {@code example.com}, {@code *.example.com}, a CIDR or a single address.
     *
     * @throws InvalidInputException when the text is none of them
     */
    static HostPattern parse(String typed) {
        String text = NameCleaner.trim(typed);
        if (text.startsWith("*.") && text.lastIndexOf('*') == 0) {
            return new Subtree(Domains.parse(text.substring(2)));
        }
        if (text.contains("*")) {
            throw new InvalidInputException(Printable.quoted(typed)
                    + " has a misplaced *; it can only be the whole first label, as in *.example.com");
        }
        if (text.contains("/") && !text.contains("://")) {
            return new Network(Cidr.parse(text));
        }
        IpAddress address = IpAddress.parse(text);
        return address == null ? new Exact(Domains.parse(text)) : new Network(new Cidr(address, address.bitLength()));
    }

    /** Written {@code example.com}. */
    record Exact(String domain) implements HostPattern {
        @Override
        public String toString() {
            return domain;
        }
    }

    /** Written {@code *.example.com}. Whether it takes in its apex is for its user to say. */
    record Subtree(String apex) implements HostPattern {
        @Override
        public String toString() {
            return "*." + apex;
        }
    }

    /** A range of addresses, or one alone. */
    record Network(Cidr cidr) implements HostPattern {
        @Override
        public String toString() {
            return cidr.toString();
        }
    }
}
