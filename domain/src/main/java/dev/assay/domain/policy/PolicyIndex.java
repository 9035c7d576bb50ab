package dev.assay.domain.policy;

import dev.assay.domain.identifier.Cidr;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.Scope;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of policies, filed by domain and network. Finding those that apply takes a few hash look-ups for each
 * name, however many there are; {@link Policy#appliesThrough} says the same of one policy.
 */
public final class PolicyIndex {

    public static final PolicyIndex EMPTY = of(List.of());

    private static final Comparator<Policy> BY_NAME = Comparator.comparing(Policy::name);

    private final List<Policy> everywhere = new ArrayList<>();
    private final Map<String, List<Policy>> atDomain = new HashMap<>();
    private final Map<String, List<Policy>> belowDomain = new HashMap<>();
    private final BitSet lengthsAbove = new BitSet();
    private final Map<String, List<Policy>> byWildcardBase = new HashMap<>();
    private final Map<Cidr, List<Policy>> byNetwork = new HashMap<>();
    private final Set<Integer> prefixLengths = new HashSet<>();

    private PolicyIndex(Collection<Policy> policies) {
        Set<String> names = new HashSet<>();
        for (Policy policy : policies) {
            if (!names.add(policy.name())) {
                throw new InvalidInputException("two policies are named " + Printable.quoted(policy.name()));
            }
            if (policy.enabled()) {
                file(policy);
            }
        }
    }

    /** Indexes the policies, whose names must differ. Disabled ones never apply. */
    public static PolicyIndex of(Collection<Policy> policies) {
        return new PolicyIndex(policies);
    }

    /** The policies that apply to a request with these names under one action or both, ordered by name. */
    public List<Policy> applyingTo(List<Name> names) {
        List<Policy> found = new ArrayList<>(4);
        collect(everywhere, found);
        for (Name name : names) {
            collect(atDomain.get(name.domain()), found);
            String domain = name.domain();
            if (domain != null) {
                collectAbove(domain, found);
            }
            if (name.isWildcard()) {
                collect(byWildcardBase.get(name.ancestors().get(0)), found);
            }
            IpAddress address = name.address();
            if (address != null) {
                collectNetworks(address, found);
            }
        }
        return List.copyOf(found.size() < 2 ? found : inOrder(found));
    }

    private static Set<Policy> inOrder(List<Policy> policies) {
        Set<Policy> ordered = new TreeSet<>(BY_NAME);
        ordered.addAll(policies);
        return ordered;
    }

    /** Cuts out only those ancestors that are as long as some key, since cutting costs more than looking up. */
    private void collectAbove(String domain, List<Policy> found) {
        int last = domain.length() - 1;
        for (int length = lengthsAbove.nextSetBit(0);
                length >= 0 && length <= last;
                length = lengthsAbove.nextSetBit(length + 1)) {
            if (domain.charAt(last - length) == '.') {
                collect(belowDomain.get(domain.substring(last - length + 1)), found);
            }
        }
    }

    private void collectNetworks(IpAddress address, List<Policy> found) {
        for (int length : prefixLengths) {
            if (length <= address.bitLength()) {
                collect(byNetwork.get(new Cidr(address, length)), found);
            }
        }
    }

    /** Mostly every name leads to the same one policy, and then there is nothing to sort. */
    private static void collect(@Nullable List<Policy> policies, List<Policy> found) {
        if (policies == null) {
            return;
        }
        for (Policy policy : policies) {
            if (found.isEmpty() || !found.get(0).name().equals(policy.name())) {
                found.add(policy);
            }
        }
    }

    private void file(Policy policy) {
        Scope scope = policy.domains();
        if (scope.isEverything()) {
            everywhere.add(policy);
            return;
        }
        for (String domain : scope.domains()) {
            file(policy, domain, atDomain);
            file(policy, Domains.parent(domain), byWildcardBase);
        }
        for (String domain : policy.blocksSubdomains() ? scope.domains() : scope.apexes()) {
            file(policy, domain, belowDomain);
            lengthsAbove.set(domain.length());
        }
        for (Cidr network : scope.networks()) {
            file(policy, network, byNetwork);
            prefixLengths.add(network.prefixLength());
        }
    }

    private static <K> void file(Policy policy, K key, Map<K, List<Policy>> map) {
        map.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(policy);
    }
}
