package dev.assay.domain.identifier;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameCleanerTest {
    @ParameterizedTest
    @CsvSource({
        "' \tWWW.Example.COM. ', www.example.com",
        "'\u00a0a.com\u3000', a.com",
        "a.com.., a.com.",
        "2A01:04F8:0:0::7, 2a01:4f8::7",
        "::FFFF:5102:4511, ::ffff:81.2.69.17",
        "81.2.69.17., 81.2.69.17",
        "81.2.69.017, 81.2.69.017",
        "FE80:0::7%eth1, fe80:0::7%eth1",
        "*.MÜNCHEN.de, *.xn--mnchen-3ya.de",
        "mu\u0308nchen.de, xn--mnchen-3ya.de",
        "größenbank.de, xn--grenbank-rya3u.de",
        "\u212aite.io, Kite.io",
        "'', ''"
    })
    void cleans(String typed, String expected) {
        assertThat(NameCleaner.clean(typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"пример.рф", "例え-テスト.jp", "도메인.kr", "ελλάδα1.gr", "😀a😁.ws"})
    void encodesLikeTheJdkWhereTheTwoStandardsAgree(String name) {
        assertThat(NameCleaner.clean(name)).isEqualTo(java.net.IDN.toASCII(name, java.net.IDN.ALLOW_UNASSIGNED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u212aü.de", "İ.com", "a\u3002b.com", "a\u200bb.com", "ü_.de", "a\ud800.com"})
    void leavesLookAlikesForTheChecksToRefuse(String typed) {
        assertThat(IdentifierAuthority.withDefaults().checkDns(NameCleaner.clean(typed)))
                .isNotNull();
    }

    @Test
    void doesNotEncodeALabelFarPastTheLimit() {
        String label = "ü".repeat(100_000);

        assertThat(NameCleaner.clean(label)).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({"' Ops@Bücher.DE. ', Ops@xn--bcher-kva.de", "Ops, Ops", "a@ b.com, a@ b.com", "a@, a@"})
    void cleansOnlyTheDomainOfAnEmailAddress(String typed, String expected) {
        assertThat(NameCleaner.cleanEmail(typed)).isEqualTo(expected);
    }
}
