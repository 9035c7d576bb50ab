package dev.assay.domain.decision;

import static dev.assay.domain.decision.Examples.NOW;
import static dev.assay.domain.decision.Examples.codes;
import static dev.assay.domain.decision.Examples.decide;
import static dev.assay.domain.decision.Examples.draft;
import static dev.assay.domain.decision.Examples.inDays;
import static dev.assay.domain.decision.Examples.policy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.policy.Action;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class HistoryTest {

    @Test
    void theStoredFormOfAProfileIsStable() {
        assertThat(decide("CN=b.io O=Acme ip:10.0.0.1 dns:A.io days=7").profile())
                .isEqualTo("v1 requester=9:courier-1 dns=4:a.io dns=4:b.io ip=8:10.0.0.1 O=4:Acme CN=4:b.io"
                        + " ku=16:digitalSignature eku=10:serverAuth ca=5:false issuer=4:ca-1 key=7:ec-p256");
    }

    @Test
    void aRequestRenewsALiveCertificateOfEitherOfItsProfiles() {
        Draft draft = draft(
                "CN=a.io",
                policy("new", "*", Set.of(Action.GENERATE), "enforce_values organization=New"),
                policy("again", "*", Set.of(Action.RENEW), "enforce_values organization=Again"));

        assertThat(draft.decide(History.NONE).decision().policies()).containsExactly("new");
        assertThat(draft.historyQuery().profiles()).hasSize(2).allSatisfy(profile -> {
            Evaluation renewal = draft.decide(new History(Map.of(profile, NOW), Map.of()));
            assertThat(renewal.action()).isEqualTo(Action.RENEW);
            assertThat(renewal.request().subject()).hasToString("O=Again, CN=a.io");
            assertThat(draft.decide(new History(Map.of(profile, NOW.minusSeconds(1)), Map.of()))
                            .action())
                    .isEqualTo(Action.GENERATE);
        });
        assertThat(draft.decide(new History(Map.of("another", inDays(9)), Map.of()))
                        .action())
                .isEqualTo(Action.GENERATE);
    }

    @Test
    void theRenewalWindowOpensToTheSecond() {
        Draft draft = draft("CN=a.io", policy("p", "*", "enforce_renewal_window days_before_expiry=30"));

        assertThat(codes(draft.decide(History.NONE))).isEmpty();
        assertThat(codes(draft.decide(History.renewing(inDays(30))))).isEmpty();
        assertThat(draft.decide(History.renewing(inDays(30).plusSeconds(1)))
                        .decision()
                        .violations())
                .singleElement()
                .extracting(Violation::message)
                .asString()
                .endsWith("from 2030-06-01T12:00:01Z");
    }

    @Test
    void aRateLimitCountsNamesInScopeOverARollingWindow() {
        Draft draft = draft(
                "dns:www.a.io dns:b.io",
                policy("p", "*.a.io", "rate_limit_per_domain max_certificates=2 period_days=7"));
        RateCounter counter = new RateCounter("name:dns:www.a.io", 7, 2);
        Function<List<Instant>, List<Violation>> after =
                issued -> draft.decide(new History(Map.of(), Map.of(counter, issued)))
                        .decision()
                        .violations();

        assertThat(draft.historyQuery().counters()).containsExactly(counter);
        assertThat(after.apply(List.of(NOW))).isEmpty();
        assertThat(after.apply(List.of(NOW, inDays(-7)))).isEmpty();
        assertThat(after.apply(List.of(NOW, inDays(-6))))
                .extracting(Violation::message)
                .containsExactly(
                        "\"www.a.io\" has reached its limit of 2 certificates in 7 days; the next is allowed at 2030-06-02T12:00:00Z");
    }

    @Test
    void siblingsShareTheKeyOfTheirRegisteredDomain() {
        Draft draft = draft(
                "dns:x.a.co.uk dns:*.a.co.uk ip:10.0.0.1",
                policy("p", "*", "rate_limit_per_domain max_certificates=2 period_days=7 per=registered_domain"));

        assertThat(draft.historyQuery().counters())
                .extracting(RateCounter::key)
                .containsExactlyInAnyOrder("domain:a.co.uk", "name:ip:10.0.0.1");
        assertThat(draft.decide(History.NONE).rateKeys())
                .containsExactlyInAnyOrder(
                        "domain:a.co.uk", "name:ip:10.0.0.1", "name:dns:x.a.co.uk", "name:dns:*.a.co.uk");
    }
}
