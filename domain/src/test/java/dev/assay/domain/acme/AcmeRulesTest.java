package dev.assay.domain.acme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.decision.BaselineCode;
import dev.assay.domain.decision.Decision;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.rule.Field;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcmeRulesTest {
    private static final String ACCOUNT = "https://example.com/acme/acct/ExampleAccount";

    @ParameterizedTest
    @CsvSource({
        "81.2.69.17, true, true",
        "10.1.2.3, true, true",
        "2a00:1450::1, true, true",
        "127.0.0.1, false, true",
        "127.9.9.9, false, true",
        "::1, false, true",
        "::ffff:127.0.0.1, false, true",
        "0.0.0.0, false, false",
        "::, false, false",
        "169.254.0.1, false, false",
        "169.254.255.255, false, false",
        "::ffff:169.254.0.1, false, false",
        "64:ff9b::a9fe:1, false, false",
        "fe80::1, false, false",
        "febf::1, false, false",
        "224.0.0.1, false, false",
        "255.255.255.255, false, false",
        "ff02::1, false, false"
    })
    void theAddressCheckAloneDecidesWhatIsInReach(String address, boolean byDefault, boolean withLoopback) {
        assertThat(new Reach(false).refusal(IpAddress.parse(address)) == null).isEqualTo(byDefault);
        assertThat(new Reach(true).refusal(IpAddress.parse(address)) == null).isEqualTo(withLoopback);
    }

    /** Records are separated by {@code &}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 iodef mailto:a@example.com                         | true  | true
            0 issue ca.example                                   | true  | true
            0 ISSUE CA.example ;                                 | true  | true
            0 issue other.example                                | false | false
            0 issue ;                                            | false | false
            0 issue other.example&0 issue ca.example             | true  | true
            0 issue ca.example&0 issuewild ;                     | true  | false
            0 issue ;&0 issuewild ca.example                     | false | true
            0 issuewild other.example                            | true  | false
            0 issue ca.example&128 future x                      | false | false
            128 issue ca.example&0 future x                      | true  | true
            0 issue ca.example; broken                           | false | false
            0 issue ca.example; policy=ev                        | true  | true
            0 issue ca.example; validationmethods=http-01,dns-01 | true  | true
            0 issue ca.example; validationmethods=http-01        | false | false
            0 issue ca.example; accounturi=ME                    | true  | true
            0 issue ca.example; accounturi=ME2                   | false | false
            0 issue ca.example; accounturi=ME; accounturi=ME     | false | false
            """)
    void caaRecordsDecide(String records, boolean plain, boolean wildcard) {
        List<CaaRecord> set = Stream.of(records.split("&"))
                .map(record -> record.split(" ", 3))
                .map(parts -> new CaaRecord(Integer.parseInt(parts[0]), parts[1], parts[2]))
                .toList();
        List<String> identities = List.of("ca.example");

        assertThat(new CaaQuestion(identities, false, "ME", ChallengeType.DNS_01).isAllowedBy(set))
                .isEqualTo(plain);
        assertThat(new CaaQuestion(identities, true, "ME", ChallengeType.DNS_01).isAllowedBy(set))
                .isEqualTo(wildcard);
    }

    @Test
    void theAccountLabelIsThatOfTheSpecificationsExample() {
        assertThat(new Challenge(ChallengeType.DNS_ACCOUNT_01, "example.org", "t", "k", ACCOUNT).recordName())
                .isEqualTo("_ujmmovf2vn55tgye._acme-challenge.example.org");
    }

    @Test
    void aRenewalIdKeepsTheSignByte() {
        RenewalId id = RenewalId.parse("aYhba4dGQEHhs3uEe6CuLN4ByNQ.AIdlQyE");

        assertThat(id.serial().hex()).isEqualTo("87654321");
        assertThat(id).hasToString("aYhba4dGQEHhs3uEe6CuLN4ByNQ.AIdlQyE");
    }

    @Test
    void anOrderExpiresWithItsAuthorizations() {
        Instant expires = Instant.parse("2026-01-02T00:00:00Z");
        UUID id = UUID.randomUUID();
        AcmeOrder order = new AcmeOrder(
                id, id, expires, List.of(Authorization.byGrant(Identifier.dns("a.example.com"))), null, null);

        assertThat(order.statusBeforeFinalize(expires.minusSeconds(1))).isEqualTo(AcmeStatus.READY);
        assertThat(order.statusBeforeFinalize(expires)).isEqualTo(AcmeStatus.INVALID);
        assertThat(order.authorizationStatus(0, expires)).isEqualTo(AcmeStatus.EXPIRED);
    }

    @Test
    void aRuleThatFailsIsTheServersFaultAndNotTheCsrs() {
        Decision decision =
                Decision.of(List.of(), List.of(BaselineCode.INTERNAL_ERROR.at(Field.CSR, "failed")), Map.of());

        assertThat(Denial.problemOf(decision).type()).isEqualTo(ProblemType.SERVER_INTERNAL);
        assertThat(Denial.isOfTheCsr(decision)).isFalse();
    }
}
