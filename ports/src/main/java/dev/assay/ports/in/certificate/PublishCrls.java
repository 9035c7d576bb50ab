package dev.assay.ports.in.certificate;

import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationUrls;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.in.authority.Authorities;
import dev.assay.ports.in.authority.Hierarchy;
import dev.assay.ports.in.authority.Keyring;
import dev.assay.ports.out.pki.StatusSigner;
import dev.assay.ports.out.store.Revisions;
import dev.assay.ports.out.store.RevocationStore;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Signs each CRL when it is first asked for after a revocation, or in a new hour. */
public final class PublishCrls {
    private static final Duration LIFETIME = Duration.ofDays(1);
    private static final Duration BACKDATING = Duration.ofMinutes(1);

    /** An entry must still be on a CRL that is issued after the certificate expired (RFC 5280, section 3.3). */
    private static final Duration KEPT_PAST_EXPIRY = Duration.ofDays(7);

    private final RevocationStore store;
    private final Authorities authorities;
    private final Revisions revisions;
    private final Clock clock;
    private final Map<Scope, Edition> editions = new ConcurrentHashMap<>();

    private record Scope(String issuerId, @Nullable Integer shard) {}

    private record Edition(BigInteger number, Bytes der) {}

    public PublishCrls(RevocationStore store, Authorities authorities, Revisions revisions, Clock clock) {
        this.store = store;
        this.authorities = authorities;
        this.revisions = revisions;
        this.clock = clock;
    }

    /** The DER CRL of one of a key's shards, or of all that it has signed. */
    public Bytes crl(String issuerId, @Nullable Integer shard) {
        // Read before what the CRL is made from, so that no number stands for less than it has counted.
        long changes = revisions.current(Revisions.Topic.REVOCATIONS) + revisions.current(Revisions.Topic.AUTHORITIES);
        Keyring keyring = authorities.current();
        if (!keyring.holds(issuerId) || (shard != null && (shard < 0 || shard >= RevocationUrls.SHARDS))) {
            throw RefusedException.notFound("CRL", shard == null ? issuerId : issuerId + "/" + shard);
        }
        Instant hour = clock.instant().truncatedTo(ChronoUnit.HOURS);
        // Both parts only grow and all nodes agree on them, so no counter has to be stored.
        BigInteger number = BigInteger.valueOf(hour.getEpochSecond())
                .shiftLeft(Integer.SIZE)
                .add(BigInteger.valueOf(changes));
        return editions.compute(
                        new Scope(issuerId, shard),
                        (scope, known) -> known != null && known.number().compareTo(number) >= 0
                                ? known
                                : new Edition(number, sign(keyring, scope, number, hour)))
                .der();
    }

    private Bytes sign(Keyring keyring, Scope scope, BigInteger number, Instant hour) {
        Integer shard = scope.shard();
        List<String> issuers = keyring.namesakes(scope.issuerId());
        Map<Serial, Revocation> revoked =
                new LinkedHashMap<>(store.revoked(issuers, shard, hour.minus(KEPT_PAST_EXPIRY)));
        // The certificates of CAs name the complete CRL.
        for (String issuerId : shard == null ? issuers : List.<String>of()) {
            for (Hierarchy.Subordinate ca : keyring.hierarchy().below(issuerId)) {
                if (ca.revocation() != null) {
                    revoked.put(ca.serial(), ca.revocation());
                }
            }
        }
        Instant thisUpdate = Stream.concat(
                        Stream.of(hour.minus(BACKDATING)),
                        revoked.values().stream().map(Revocation::at))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        // A shard covers only certificates that name one of its URLs, and old ones name the server's old address.
        List<String> urls = shard == null
                ? List.of()
                : store.addresses().stream()
                        .map(address -> address.shard(scope.issuerId(), shard))
                        .toList();
        return keyring.statusSigner(scope.issuerId())
                .signCrl(new StatusSigner.Crl(number, thisUpdate, hour.plus(LIFETIME), urls, revoked));
    }
}
