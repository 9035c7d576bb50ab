package dev.assay.domain.challenge;

import static dev.assay.domain.challenge.ChallengeType.DNS_01;
import static dev.assay.domain.challenge.ChallengeType.DVSNI;
import static dev.assay.domain.challenge.ChallengeType.HTTP_01;
import static dev.assay.domain.challenge.ChallengeType.SIMPLE_HTTPS;
import static dev.assay.domain.challenge.ChallengeType.TLS_SNI_01;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.identifier.Identifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ChallengePolicyTest {
    private static final Identifier NAME = Identifier.dns("a.com");
    private static final Identifier WILDCARD = Identifier.dns("*.a.com");
    private static final Identifier ADDRESS = Identifier.ip("81.2.69.17");
    private static final ChallengePolicy HTTP_ONLY = ChallengePolicy.of(Set.of(HTTP_01));

    private static List<ChallengeResult> solvedBy(ChallengeType type) {
        return List.of(
                new ChallengeResult(DVSNI, false), new ChallengeResult(type, true), new ChallengeResult(HTTP_01, true));
    }

    @Test
    void whatAppliesDependsOnTheIdentifierAlone() {
        assertThat(ChallengePolicy.applicable(NAME)).containsExactly(ChallengeType.values());
        assertThat(ChallengePolicy.applicable(WILDCARD)).hasToString("[dns-01, dns-account-01, dns-persist-01]");
        assertThat(ChallengePolicy.applicable(ADDRESS)).hasToString("[http-01, tls-alpn-01]");
        assertThatThrownBy(() -> ChallengePolicy.applicable(new Identifier("email", "a@a.com")))
                .isInstanceOfSatisfying(
                        NoChallengeException.class,
                        e -> assertThat(e.isUnsupportedIdentifier()).isTrue());
    }

    @Test
    void legacyTypesAreOffByDefault() {
        assertThat(ChallengePolicy.DEFAULTS.offer(NAME).types())
                .hasToString("[http-01, dns-01, tls-alpn-01, dns-account-01, dns-persist-01]");
    }

    @Test
    void anEmptyOfferIsAnError() {
        assertThatThrownBy(() -> HTTP_ONLY.offer(WILDCARD))
                .isInstanceOfSatisfying(
                        NoChallengeException.class,
                        e -> assertThat(e.isUnsupportedIdentifier()).isFalse())
                .hasMessageContaining("dns-01");
    }

    @Test
    void theTwoOldestTypesComeInTheirOldOrder() {
        ChallengeOffer offer = ChallengePolicy.of(
                        List.of(ChallengeType.parse("dvsni"), ChallengeType.parse("simpleHttps")))
                .offer(NAME);

        assertThat(offer.types()).containsExactly(SIMPLE_HTTPS, DVSNI);
        assertThat(offer.combinations()).containsExactly(List.of(0), List.of(1));
    }

    @Test
    void theAllowListOnlyGrants() {
        ChallengePolicy policy =
                HTTP_ONLY.withAllowList(new ChallengeAllowList(Map.of(TLS_SNI_01, Set.of("7"), HTTP_01, Set.of("7"))));

        assertThat(policy.offer(NAME, "7", false).types()).containsExactly(HTTP_01, TLS_SNI_01);
        assertThat(policy.offer(NAME, "8", false).types()).containsExactly(HTTP_01);
        assertThat(policy.offer(ADDRESS, "7", false).types()).containsExactly(HTTP_01);
        assertThat(policy.isEnabled(TLS_SNI_01)).isFalse();
        assertThat(policy.checkAuthorization(NAME, solvedBy(TLS_SNI_01), "7", false))
                .isNull();
        assertThat(policy.checkAuthorization(NAME, solvedBy(TLS_SNI_01), "8", false))
                .isEqualTo(AuthorizationFault.CHALLENGE_DISABLED);
    }

    @Test
    void revalidationAddsOnlyTlsSniAndOnlyWhenSwitchedOn() {
        ChallengePolicy policy = HTTP_ONLY.withTlsSniRevalidation(true);

        assertThat(policy.offer(NAME, "7", true).types()).containsExactly(HTTP_01, TLS_SNI_01);
        assertThat(policy.offer(NAME, "7", false).types()).containsExactly(HTTP_01);
        assertThat(HTTP_ONLY.offer(NAME, "7", true).types()).containsExactly(HTTP_01);
        assertThat(policy.checkAuthorization(NAME, solvedBy(TLS_SNI_01), "7", true))
                .isNull();
        assertThat(policy.checkAuthorization(WILDCARD, solvedBy(TLS_SNI_01), "7", true))
                .isEqualTo(AuthorizationFault.CHALLENGE_DISABLED);
    }

    @Test
    void anAuthorizationIsJudgedByItsFirstValidChallenge() {
        assertThat(HTTP_ONLY.checkAuthorization(NAME, List.of())).isEqualTo(AuthorizationFault.NO_CHALLENGES);
        assertThat(HTTP_ONLY.checkAuthorization(NAME, List.of(new ChallengeResult(HTTP_01, false))))
                .isEqualTo(AuthorizationFault.NOT_SOLVED);
        assertThat(HTTP_ONLY.checkAuthorization(ADDRESS, solvedBy(DNS_01)))
                .isEqualTo(AuthorizationFault.CHALLENGE_DISABLED);
        assertThat(HTTP_ONLY.checkAuthorization(WILDCARD, solvedBy(HTTP_01)))
                .isEqualTo(AuthorizationFault.CHALLENGE_NOT_APPLICABLE);
        assertThat(HTTP_ONLY.checkAuthorization(NAME, solvedBy(HTTP_01))).isNull();
    }
}
