package dev.assay.domain.decision;

import dev.assay.domain.grant.Grants;
import dev.assay.domain.identifier.NameCleaner;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Who asks, when, and of which server.
 *
 * @param serverHosts the DNS names and addresses of the server itself; they are cleaned here
 */
public record Circumstances(Instant now, String requesterId, Grants grants, Set<String> serverHosts, Issuers issuers) {

    public Circumstances {
        serverHosts = cleaned(serverHosts);
    }

    /** The server's names and addresses as {@link Grants} takes them. */
    public static Set<String> cleaned(Set<String> serverHosts) {
        Set<String> clean = new HashSet<>();
        for (String host : serverHosts) {
            clean.add(NameCleaner.clean(host.replace("[", "").replace("]", "")));
        }
        return Collections.unmodifiableSet(clean);
    }
}
