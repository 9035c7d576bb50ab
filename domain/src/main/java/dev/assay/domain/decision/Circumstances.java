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
        Set<String> clean = new HashSet<>();
        for (String host : serverHosts) {
            clean.add(NameCleaner.clean(host.replace("[", "").replace("]", "")));
        }
        serverHosts = Collections.unmodifiableSet(clean);
    }
}
