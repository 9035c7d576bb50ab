package dev.assay.ports.in.authority;

import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.request.Issuer;
import dev.assay.ports.out.peer.PeerException;
import dev.assay.ports.out.peer.UpstreamCa;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The upstream CAs of the server's configuration. */
public record Upstreams(List<UpstreamCa> all) {
    public Upstreams {
        all = List.copyOf(all);
    }

    public Optional<UpstreamCa> find(String id) {
        return all.stream().filter(upstream -> upstream.id().equals(id)).findFirst();
    }

    /** For an order or a certificate that is on record with this CA. */
    public UpstreamCa require(String id) {
        return find(id).orElseThrow(() ->
                PeerException.temporary("the setting upstream_cas does not have the CA " + id + " on this node", null));
    }

    /** An upstream CA picks its own validity, so none is cut short here. */
    Stream<Issuer> issuers() {
        return all.stream().map(upstream -> new Issuer(upstream.id(), upstream.name(), Instant.MAX));
    }

    /** Refuses a built-in CA that an order could not tell from an upstream one. */
    void requireUnused(String id, String name) {
        for (UpstreamCa upstream : all) {
            if (!Collections.disjoint(List.of(upstream.id(), upstream.name()), List.of(id, name))) {
                throw RefusedException.conflict("the CA %s shares its id or name with %s in the setting upstream_cas"
                        .formatted(id, upstream.id()));
            }
        }
    }
}
