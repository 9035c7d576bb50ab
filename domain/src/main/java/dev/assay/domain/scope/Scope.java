package dev.assay.domain.scope;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The domains of a policy. {@code example.com} is that name alone, {@code *.example.com} the apex and all below it, a
 * CIDR its addresses, and {@code *} everything. E-mail and URI names count by their domain.
 */
public final class Scope {

    private static final String EVERYTHING = "*";
    private static final int MOST_PRINTED = 10;

    private final List<String> entries;
    private final Set<String> listed = new HashSet<>();
    private final Set<String> domains = new HashSet<>();
    private final Set<String> apexes = new HashSet<>();
    private final Set<String> parents = new HashSet<>();
    private final List<Cidr> networks = new ArrayList<>();
    private final boolean everything;

    private Scope(List<String> typed) {
        Set<String> clean = new LinkedHashSet<>();
        for (String entry : typed) {
            clean.add(entry.strip().equals(EVERYTHING) ? EVERYTHING : add(HostPattern.parse(entry)));
        }
        entries = List.copyOf(clean);
        everything = clean.contains(EVERYTHING);
    }

    /**
     * Cleans and reads the entries.
     *
     * @throws InvalidInputException when one is malformed, or there is none
     */
    public static Scope parse(List<String> entries) {
        if (entries.isEmpty()) {
            throw new InvalidInputException("a policy needs at least one domain; \"*\" stands for every request");
        }
        return new Scope(entries);
    }

    private String add(HostPattern pattern) {
        if (pattern instanceof HostPattern.Exact exact) {
            addDomain(exact.domain());
            listed.add(exact.domain());
        } else if (pattern instanceof HostPattern.Subtree subtree) {
            addDomain(subtree.apex());
            apexes.add(subtree.apex());
            listed.add(subtree.toString());
        } else if (pattern instanceof HostPattern.Network network) {
            networks.add(network.cidr());
        }
        return pattern.toString();
    }

    private void addDomain(String domain) {
        domains.add(domain);
        parents.add(Domains.parent(domain));
    }

    /** The entries in clean form, from which {@link #parse} builds an equal scope. */
    public List<String> entries() {
        return entries;
    }

    public boolean isEverything() {
        return everything;
    }

    /** The exact domains and the apexes. */
    public Set<String> domains() {
        return Collections.unmodifiableSet(domains);
    }

    /** The apexes of the {@code *.} entries. */
    public Set<String> apexes() {
        return Collections.unmodifiableSet(apexes);
    }

    public List<Cidr> networks() {
        return Collections.unmodifiableList(networks);
    }

    /** Whether all that the name stands for is inside. */
    public boolean contains(Name name) {
        return everything
                || domains.contains(name.domain())
                || hasAncestorIn(apexes, name)
                || isInNetwork(name.address());
    }

    /** Whether any of what the name stands for is inside. A wildcard stands for one label. */
    public boolean overlaps(Name name) {
        return contains(name)
                || (name.isWildcard() && parents.contains(name.ancestors().get(0)));
    }

    /** Whether an entry is the name's domain, letter for letter. */
    public boolean lists(Name name) {
        return listed.contains(name.domain());
    }

    /** Whether the name is a subdomain of one of {@link #domains()}. */
    public boolean liesAbove(Name name) {
        return hasAncestorIn(domains, name);
    }

    private static boolean hasAncestorIn(Set<String> set, Name name) {
        for (String ancestor : name.ancestors()) {
            if (set.contains(ancestor)) {
                return true;
            }
        }
        return false;
    }

    private boolean isInNetwork(@Nullable IpAddress address) {
        return address != null && networks.stream().anyMatch(network -> network.contains(address));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scope that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    /** The entries for a message, cut short when they are many. */
    @Override
    public String toString() {
        return entries.size() <= MOST_PRINTED
                ? String.join(", ", entries)
                : String.join(", ", entries.subList(0, MOST_PRINTED)) + " and " + (entries.size() - MOST_PRINTED)
                        + " more";
    }
}
