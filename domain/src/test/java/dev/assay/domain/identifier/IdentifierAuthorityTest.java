package dev.assay.domain.identifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifierAuthorityTest {
    private static final BlockList BLOCKED = BlockList.builder()
            .subtree("bank.example.com")
            .exact("login.example.net")
            .prefix(Cidr.parse("45.77.16.0/20"))
            .prefix(Cidr.parse("10.9.0.0/16"))
            .prefix(Cidr.parse("2a0b:7c40::/32"))
            .build();
    private static final IdentifierAuthority STRICT = with(NameSettings.DEFAULTS);

    private static IdentifierAuthority with(NameSettings settings) {
        return new IdentifierAuthority(settings, PublicSuffixList.bundled(), BLOCKED);
    }

    private static String answer(NameCode code) {
        return Objects.toString(code, "ok");
    }

    @ParameterizedTest
    @CsvSource({
        "db.corp, non_public, ok",
        "*.db.corp, non_public, ok",
        "cluster.local, non_public, icann_tld",
        "a.local, non_public, non_public",
        "*.corp, non_public, icann_tld_wildcard",
        "printer.home.arpa, special_use_name, ok",
        "a.myhome.arpa, special_use_name, special_use_name"
    })
    void internalSuffixesCountAsPublic(String name, String strict, String relaxed) {
        IdentifierAuthority internal =
                with(NameSettings.DEFAULTS.withInternalSuffixes(List.of("Corp.", "cluster.local", "home.arpa")));

        assertThat(answer(internal.checkDns(name))).isEqualTo(relaxed);
        assertThat(answer(STRICT.checkDns(name))).isEqualTo(strict);
    }

    @ParameterizedTest
    @CsvSource({"buildbox, ok", "com, icann_tld", "*.buildbox, non_public", "a.buildbox, non_public"})
    void singleLabelsCanBeAllowed(String name, String expected) {
        assertThat(answer(with(NameSettings.DEFAULTS.withAllowSingleLabel(true)).checkDns(name)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "10.1.2.3, ok",
        "10.9.0.1, policy_forbidden",
        "192.168.0.1, ip_reserved",
        "fd00::1, ok",
        "fc00::1, ip_reserved"
    })
    void privateNetworksAreExemptButCanBeBlocked(String address, String expected) {
        NameSettings settings =
                NameSettings.DEFAULTS.withPrivateNetworks(List.of(Cidr.parse("10.0.0.0/8"), Cidr.parse("fd00::/8")));

        assertThat(answer(with(settings).checkIp(address))).isEqualTo(expected);
    }

    @Test
    void aDisabledTypeComesAfterTheFormAndBeforeTheBlockList() {
        IdentifierAuthority none = with(NameSettings.DEFAULTS.withIdentifierTypes(Set.of()));

        assertThat(none.isEnabled(IdentifierType.IP)).isFalse();
        assertThat(none.checkIp("10.0.0.1")).isEqualTo(NameCode.IP_RESERVED);
        assertThat(none.checkIp("45.77.16.1")).isEqualTo(NameCode.IDENTIFIER_TYPE_DISABLED);
        assertThat(none.checkDns("bank.example.com")).isEqualTo(NameCode.IDENTIFIER_TYPE_DISABLED);
        assertThat(none.checkEmail("a@bank.example.com")).isNull();
        assertThat(none.checkAllForms(List.of(Identifier.dns("bank.example.com"), Identifier.ip("45.77.16.1"))))
                .isEmpty();
    }

    @Test
    void limitsOnLabelsAndIdnCanBeSet() {
        assertThat(with(NameSettings.DEFAULTS.withMaxLabels(2)).checkDns("*.a.com"))
                .isEqualTo(NameCode.TOO_MANY_LABELS);
        assertThat(with(NameSettings.DEFAULTS.withAllowIdn(false)).checkDns("xn--zz9.com"))
                .isEqualTo(NameCode.IDN_DISABLED);
        assertThatThrownBy(() -> NameSettings.DEFAULTS.withMaxLabels(0)).hasMessageContaining("names.max_labels");
        assertThatThrownBy(() -> NameSettings.DEFAULTS.withInternalSuffixes(List.of("*.corp")))
                .hasMessageStartingWith("names.internal_suffixes: \"*.corp\"");
    }

    @ParameterizedTest
    @CsvSource({
        "TOO_MANY_LABELS, max_labels", "TOO_FEW_LABELS, allow_single_label", "IDN_DISABLED, allow_idn",
        "NON_PUBLIC, internal_suffixes", "SPECIAL_USE_NAME, internal_suffixes", "IP_RESERVED, private_networks",
        "IDENTIFIER_TYPE_DISABLED, identifier_types"
    })
    void aRefusalNamesTheSettingThatWouldLiftIt(NameCode code, String setting) {
        assertThat(code.message("a\nb")).startsWith("\"a\\u000ab\" ").contains("names." + setting);
    }

    @Test
    void reportsEveryFailureOfAListWithItsProblemType() {
        List<RefusedIdentifier> refused = STRICT.checkAll(List.of(
                Identifier.dns("a_b.com"),
                Identifier.dns("a.com"),
                Identifier.dns("*.example.com"),
                new Identifier("uri", "")));

        assertThat(refused.stream()
                        .map(each -> each.identifier() + " " + each.code() + " "
                                + each.code().problemType()))
                .containsExactly(
                        "dns:a_b.com invalid_dns_character urn:ietf:params:acme:error:malformed",
                        "dns:*.example.com policy_forbidden urn:ietf:params:acme:error:rejectedIdentifier",
                        "uri: unsupported_identifier urn:ietf:params:acme:error:malformed");
    }

    @Test
    void wildcardsCanBeLeftOut() {
        assertThat(STRICT.checkWithoutWildcards(Identifier.dns("*.a.com"))).isEqualTo(NameCode.INVALID_DNS_CHARACTER);
        assertThat(STRICT.checkWithoutWildcards(Identifier.dns("a.com"))).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "a@b"@a.com      | ok
            "a\\"b"@a.com    | ok
            "a\\\\"@a.com    | ok
            jörg@a.com       | ok
            "a\\"@a.com      | email_unparseable
            "a"b"@a.com      | email_unparseable
            ""@a.com         | email_unparseable
            a@b@a.com        | email_unparseable
            .a@a.com         | email_unparseable
            @a.com           | email_unparseable
            a@               | email_unparseable
            a@[81.2.69.17]   | email_unparseable
            a@bücher.de      | email_domain_invalid
            a@81.2.69.17     | email_domain_invalid
            a@EXAMPLE.net    | email_forbidden_domain
            """)
    void takesOnlyBareEmailAddresses(String address, String expected) {
        assertThat(answer(STRICT.checkEmail(address))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "x_y.BANK.example.com., true",
        "login.example.net, true",
        "a.login.example.net, false",
        "mybank.example.com, false",
        "45.77.16.1, true",
        "[2A0B:7C40:0::1], true",
        "::ffff:45.77.16.1, true",
        "45.77.32.1, false",
        "'', false"
    })
    void noSpellingOfAHostSlipsPastTheBlockList(String host, boolean blocked) {
        assertThat(STRICT.isBlocked(host)).isEqualTo(blocked);
    }

    @ParameterizedTest
    @CsvSource({
        "a.b.shop.co.uk, shop.co.uk",
        "*.a.com, a.com",
        "a.com, a.com",
        "a.www.ck, www.ck",
        "co.uk,",
        "*.co.uk,",
        "a.lan,",
        "'',"
    })
    void findsTheRegisteredDomain(String name, String expected) {
        assertThat(STRICT.registeredDomain(name)).isEqualTo(expected);
    }

    @Test
    void aLargeBlockListHoldsJustItsEntries() {
        BlockList.Builder builder = BlockList.builder();
        IntStream.range(0, 70_000).forEach(i -> builder.exact("a.n" + 2 * i + ".com"));
        IdentifierAuthority authority =
                STRICT.withBlockList(builder.exact("a.n0.com").build());
        builder.exact("a.n1.com");

        assertThat(authority.blockList().size()).isEqualTo(70_000);
        assertThat(IntStream.range(0, 140_000))
                .allMatch(i -> (authority.checkDns("a.n" + i + ".com") == null) == (i % 2 == 1))
                .allMatch(i -> (authority.checkDns("*.n" + i + ".com") == null) == (i % 2 == 1));
    }

    @Test
    void acceptingAllocatesNothing() {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Supplier<Boolean> accepted = () -> STRICT.checkDns("www.shop.co.uk") == null
                && STRICT.checkDns("*.xn--bcher-kva.de") == null
                && STRICT.checkIp("81.2.69.17") == null;
        assertThat(accepted.get()).isTrue();

        boolean all = true;
        long before = thread.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            all &= accepted.get();
        }

        assertThat((thread.getCurrentThreadAllocatedBytes() - before) / 10_000).isZero();
        assertThat(all).isTrue();
    }
}
