package dev.assay.domain.grant;

import dev.assay.domain.request.NameConstraints;
import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.Name;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one requester may ask for.
 *
 * <p>Whoever holds a certificate for the server's own name can pose as the server to every courier. So the methods take
 * the server's names (clean DNS names and addresses), which only a grant of exactly that name covers.
 */
public final class Grants {

    /** Every name and purpose: for administrators, and for checks that have no requester. It cannot be parsed. */
    public static final Grants ALL = new Grants(List.of(), true);

    public static final Grants NONE = new Grants(List.of(), false);

    private final List<Grant> grants;
    private final boolean all;

    private Grants(List<Grant> grants, boolean all) {
        this.grants = grants;
        this.all = all;
    }

    /**
     * Cleans and reads the entries, dropping repeats.
     *
     * @throws dev.assay.domain.text.InvalidInputException when one is malformed
     */
    public static Grants parse(List<String> entries) {
        return new Grants(entries.stream().map(Grant::parse).distinct().toList(), false);
    }

    /** The entries in clean form. {@link #ALL} shows as {@code *}, which {@link #parse} refuses. */
    public List<String> entries() {
        return all ? List.of("*") : grants.stream().map(Grant::toString).toList();
    }

    public boolean covers(Name name, Set<String> serverHosts) {
        if (all) {
            return true;
        }
        boolean exactOnly = reachesServer(name, serverHosts);
        for (Grant grant : grants) {
            if (grant.covers(name) && (!exactOnly || (grant instanceof Grant.Host host && host.isExact()))) {
                return true;
            }
        }
        return false;
    }

    /** Clients fall back on the Common Name, so a one-label name of the server is no more free there than in a SAN. */
    public boolean coversFreeText(String commonName, Set<String> serverHosts) {
        if (all) {
            return true;
        }
        boolean exactOnly = serverHosts.stream().anyMatch(commonName.strip()::equalsIgnoreCase);
        for (Grant grant : grants) {
            if (grant instanceof Grant.CommonName granted
                    && granted.glob().matches(commonName)
                    && (!exactOnly || granted.glob().isLiteral())) {
                return true;
            }
        }
        return false;
    }

    public boolean covers(Purpose purpose) {
        return all || grants.contains(purpose);
    }

    /** The constraints that keep a CA certificate inside these grants; null for {@link #ALL}. */
    public @Nullable NameConstraints nameConstraints(Set<String> serverHosts) {
        return all ? null : new Delegation(grants, serverHosts).constraints();
    }

    /** Whether the name is one of the server's, or a wildcard over one. */
    public static boolean reachesServer(Name name, Set<String> serverHosts) {
        if (!name.isWildcard()) {
            return serverHosts.contains(name.value());
        }
        String base = name.ancestors().get(0);
        return serverHosts.stream().anyMatch(host -> Domains.parent(host).equals(base));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grants that && all == that.all && grants.equals(that.grants);
    }

    @Override
    public int hashCode() {
        return Objects.hash(grants, all);
    }

    @Override
    public String toString() {
        return String.join(", ", entries());
    }
}
