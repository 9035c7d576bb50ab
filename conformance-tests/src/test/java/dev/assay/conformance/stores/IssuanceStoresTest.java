package dev.assay.conformance.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlActivityStore;
import dev.assay.adapters.persistence.store.SqlArchive;
import dev.assay.adapters.persistence.store.SqlAuthorityStore;
import dev.assay.adapters.persistence.store.SqlCertificateStore;
import dev.assay.adapters.persistence.store.SqlJobStore;
import dev.assay.adapters.persistence.store.SqlOrderStore;
import dev.assay.adapters.persistence.store.SqlPlatformKeyStore;
import dev.assay.adapters.persistence.store.SqlPolicyStore;
import dev.assay.adapters.persistence.store.SqlRevocationStore;
import dev.assay.adapters.pki.SavedPki;
import dev.assay.conformance.support.Csrs;
import dev.assay.domain.access.Party;
import dev.assay.domain.certificate.CertificateAuthority;
import dev.assay.domain.certificate.IssuedCertificate;
import dev.assay.domain.certificate.IssuerKey;
import dev.assay.domain.certificate.Revocation;
import dev.assay.domain.certificate.RevocationReason;
import dev.assay.domain.certificate.Serial;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.decision.History;
import dev.assay.domain.decision.HistoryQuery;
import dev.assay.domain.decision.RateCounter;
import dev.assay.domain.order.Order;
import dev.assay.domain.order.Ruling;
import dev.assay.domain.order.Submission;
import dev.assay.domain.policy.Action;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.request.Validity;
import dev.assay.ports.out.store.ActivityStore;
import dev.assay.ports.out.store.AuthorityStore;
import dev.assay.ports.out.store.CertificateStore;
import dev.assay.ports.out.store.JobStore;
import dev.assay.ports.out.store.OrderStore;
import dev.assay.ports.out.store.PlatformKeyStore;
import dev.assay.ports.out.store.PolicyStore;
import dev.assay.ports.out.store.PolicyVersion;
import dev.assay.ports.out.store.RevocationStore;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class IssuanceStoresTest extends StoreContract {
    private static final Submission SUBMISSION =
            Submission.of(new SavedPki().readCsr(Csrs.of("a.example.com").getBytes(UTF_8)), OrderOptions.DEFAULTS);

    private final Party requester =
            new Party(Party.Kind.COURIER, UUID.randomUUID().toString(), "web");

    @Test
    void anOrderIsStoredWithItsCertificateItsKeyAndItsHistory() {
        Order placed = order();
        IssuedCertificate certificate = certificate(placed);
        Order order = placed.completed(certificate.serial());
        RateCounter counter = new RateCounter(AWKWARD, 7, 10);
        new SqlOrderStore(here)
                .add(
                        new OrderStore.Entry(order, AWKWARD, Set.of(counter.key()), EVENT),
                        new OrderStore.Signed(certificate, "profile"));

        OrderStore orders = new SqlOrderStore(there);
        assertThat(orders.findByIdempotencyKey(requester, AWKWARD)).contains(order);
        assertThat(orders.list(OrderStore.Filter.ALL.ownedBy(requester.key()), PAGE)
                        .items())
                .containsExactly(order);
        assertThat(orders.history(new HistoryQuery(Set.of("profile"), Set.of(counter)), LATER))
                .isEqualTo(new History(
                        Map.of("profile", certificate.validity().notAfter()), Map.of(counter, List.of(NOW))));
        assertConflict(() -> orders.add(new OrderStore.Entry(order(), AWKWARD, Set.of(), EVENT), null));
        assertThat(search("%_ 世界")).containsExactly(certificate);
        assertThat(search("_%")).isEmpty();

        List<Order> archived = new ArrayList<>();
        new SqlArchive(there).orders(archived::add);
        assertThat(archived).contains(order);
        assertThat(new SqlActivityStore(there).after(new UUID(0, 0), 100))
                .extracting(ActivityStore.Placed::id)
                .contains(order.id());
    }

    @Test
    void aCertificateIsRevokedOnce() {
        IssuedCertificate certificate = certificate(order());
        Revocation revocation = new Revocation(LATER, RevocationReason.KEY_COMPROMISE);
        new SqlCertificateStore(here).add(certificate, EVENT);

        assertThat(winners(node -> revocations(node).revoke(certificate, revocation, EVENT)))
                .isOne();
        assertThat(revocations(there).revoked(List.of("issuer"), null, NOW))
                .containsEntry(certificate.serial(), revocation);
        assertThat(revocations(there).bannedKeys()).contains(certificate.keyFingerprint());
    }

    @Test
    void oneNodeAtATimeHoldsAJob() {
        Order order = order();
        new SqlOrderStore(here).add(new OrderStore.Entry(order, null, Set.of(), EVENT), null);
        assertThat(new SqlJobStore(here)
                        .open(new JobStore.Job(order.id(), "ca", AWKWARD, null, null, null, 0), null, NOW, EVENT))
                .isTrue();
        Function<Instant, Long> claimsAt = now -> winners(node -> new SqlJobStore(node)
                .claim(new JobStore.Lease(order.id(), UUID.randomUUID()), now, now.plusSeconds(60))
                .isPresent());

        assertThat(claimsAt.apply(NOW)).isOne();
        assertThat(claimsAt.apply(LATER.minusSeconds(1))).isZero();
        assertThat(claimsAt.apply(LATER)).isOne();
    }

    @Test
    void twoJobsNeverShareAnUpstreamOrder() {
        String url = "https://ca.example.com/order/1";
        JobStore.Lease first = heldJob();
        JobStore.Lease second = heldJob();
        JobStore jobs = new SqlJobStore(there);

        assertThat(new SqlJobStore(here).noteUpstreamUrl(first, url)).isTrue();

        assertConflict(() -> jobs.noteUpstreamUrl(second, url));
        assertThat(jobs.noteUpstreamUrl(second, url + "0")).isTrue();
    }

    @Test
    void ofChangesToPoliciesThatStartFromOneRevisionOneIsSaved() {
        assertThat(winners(node -> policies(node).save(0, List.of(new PolicyStore.Change("web", AWKWARD, EVENT)))))
                .isOne();
        assertThat(policies(here).save(1, List.of(new PolicyStore.Change("web", null, EVENT))))
                .isTrue();

        assertThat(policies(there).asOf(1)).extracting(PolicyVersion::source).containsExactly(AWKWARD);
        assertThat(policies(there).asOf(2)).isEmpty();
    }

    @Test
    void authorities() {
        IssuerKey key = new IssuerKey("key", "CN=CA", List.of(BINARY), BINARY, LATER);
        CertificateAuthority authority = new CertificateAuthority("ca", "The CA", true, "key", NOW);
        new SqlAuthorityStore(here, new StoredRevisions(here)).add(authority, List.of(key), EVENT);

        AuthorityStore store = new SqlAuthorityStore(there, new StoredRevisions(there));
        assertThat(store.authorities()).containsExactly(authority);
        assertThat(store.keys()).containsExactly(key);
        assertConflict(() -> store.add(authority, List.of(key), EVENT));
    }

    @Test
    void platformKeys() {
        PlatformKeyStore.Wrapped key = new PlatformKeyStore.Wrapped("print", "requester", "recipient", "jwe", NOW);
        new SqlPlatformKeyStore(here).add(key);

        assertThat(new SqlPlatformKeyStore(there).find("print")).contains(key);
        new SqlPlatformKeyStore(here).deleteOlderThan(LATER);
        assertThat(new SqlPlatformKeyStore(there).find("print")).isEmpty();
    }

    private List<IssuedCertificate> search(String text) {
        return new SqlCertificateStore(there)
                .list(new CertificateStore.Filter(requester.key(), text, null, null), NOW, PAGE)
                .items();
    }

    private JobStore.Lease heldJob() {
        Order order = order();
        JobStore jobs = new SqlJobStore(here);
        JobStore.Lease lease = new JobStore.Lease(order.id(), UUID.randomUUID());
        new SqlOrderStore(here).add(new OrderStore.Entry(order, null, Set.of(), EVENT), null);
        jobs.open(new JobStore.Job(order.id(), "ca", "profile", null, null, null, 0), null, NOW, EVENT);
        assertThat(jobs.claim(lease, NOW, LATER)).isPresent();
        return lease;
    }

    private Order order() {
        Ruling ruling = new Ruling(
                Decision.of(List.of(), List.of(), Map.of()), Action.GENERATE, List.of(San.dns("a.example.com")), 0);
        return Order.decided(Order.newId(NOW, RANDOM), NOW, requester, SUBMISSION, ruling);
    }

    private IssuedCertificate certificate(Order order) {
        Instant start = NOW.truncatedTo(ChronoUnit.SECONDS);
        return new IssuedCertificate(
                Serial.generate(NOW, RANDOM),
                order.id(),
                requester,
                "ca",
                "issuer",
                AWKWARD,
                order.ruling().names(),
                "ec-p256",
                "key",
                new Validity(start, start.plus(Duration.ofDays(90))),
                BINARY,
                null);
    }

    private static RevocationStore revocations(Database node) {
        return new SqlRevocationStore(node, new StoredRevisions(node));
    }

    private static PolicyStore policies(Database node) {
        return new SqlPolicyStore(node, new StoredRevisions(node));
    }
}
