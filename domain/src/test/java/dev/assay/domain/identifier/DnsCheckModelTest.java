package dev.assay.domain.identifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** The tuned DNS check gives the answers of {@link NaiveNames}. */
class DnsCheckModelTest {
    private static final NaiveNames PLAIN = new NaiveNames(NameSettings.DEFAULTS, List.of(), List.of());
    private static final IdentifierAuthority DEFAULTS = IdentifierAuthority.withDefaults();

    private static String answer(IdentifierAuthority authority, String name) {
        return Objects.toString(authority.checkDns(name), "ok");
    }

    @Property(seed = "1", tries = 250)
    void agreesUnderAnySettingsAndBlockList(@ForAll("models") NaiveNames model, @ForAll("names") List<String> names) {
        BlockList.Builder blockList = BlockList.builder();
        model.subtrees().forEach(blockList::subtree);
        model.exact().forEach(blockList::exact);
        IdentifierAuthority authority =
                new IdentifierAuthority(model.settings(), PublicSuffixList.bundled(), blockList.build());

        for (String name : names) {
            String expected = model.check(name);
            assertThat(answer(authority, name)).as(name).isEqualTo(expected);
            Statistics.collect(expected);
        }
        Statistics.coverage(reached -> Stream.of(NameCode.values())
                .map(NameCode::toString)
                .filter(code -> !code.matches("email_.*|ip_invalid|ip_reserved|unsupported_identifier"))
                .forEach(code -> reached.check(code).count(count -> count > 0)));
    }

    @Property(seed = "2", tries = 10_000)
    void agreesOnPunycode(@ForAll("aLabels") String label) {
        assertThat(answer(DEFAULTS, label + ".com")).isEqualTo(PLAIN.check(label + ".com"));
    }

    /** The fast path reads eight bytes at a time, keeps only the low byte of a character, and ends at 63 of them. */
    @Example
    void agreesOnEachCharacterAtEachPlace() {
        for (String name : List.of(
                "abcd.com",
                "*.abcdefg.hi--jk.co.uk",
                "ab-cde.fg-hi.co.uk",
                "x".repeat(59) + ".com",
                "x".repeat(60) + ".com")) {
            for (int place = 0; place < name.length(); place++) {
                for (char c = 0; c < 0x180; c++) {
                    String changed = name.substring(0, place) + c + name.substring(place + 1);
                    assertThat(answer(DEFAULTS, changed)).as(changed).isEqualTo(PLAIN.check(changed));
                }
            }
        }
    }

    @Example
    void blocksEntriesOfEveryLengthAndNothingNearThem() {
        List<String> entries = IntStream.rangeClosed(1, 63)
                .mapToObj(length -> "x".repeat(length) + ".com")
                .toList();
        BlockList.Builder blockList = BlockList.builder();
        entries.forEach(blockList::subtree);
        IdentifierAuthority authority = DEFAULTS.withBlockList(blockList.build());

        for (String entry : entries) {
            assertThat(Stream.of(entry, "a." + entry, "*." + entry).map(name -> answer(authority, name)))
                    .containsOnly("policy_forbidden");
            assertThat(answer(authority, entry.replace("x.", "y."))).isEqualTo("ok");
            assertThat(answer(authority, entry.replace(".com", ".org"))).isEqualTo("ok");
        }
    }

    @Example
    void agreesAroundEveryRuleOfTheSuffixList() {
        assertThat(NaiveNames.RULES).hasSizeGreaterThan(5000);
        for (String rule : NaiveNames.RULES) {
            String name = rule.replace("!", "").replace("*.", "");
            for (String front : List.of("", "*.", "a.")) {
                assertThat(answer(DEFAULTS, front + name)).as(front + name).isEqualTo(PLAIN.check(front + name));
            }
            assertThat(PublicSuffixList.bundled().suffixOf("a.b." + name)).isEqualTo(PLAIN.suffix("a.b." + name));
        }
    }

    @Example
    void charactersThatSkipNormalizationNeitherChangeNorCombine() {
        Set<Integer> combining = new HashSet<>();
        IntStream.rangeClosed(0, 0x1FFFF)
                .mapToObj(Character::toString)
                .filter(c -> Normalizer.isNormalized(c, Normalizer.Form.NFC))
                .forEach(c -> Normalizer.normalize(c, Normalizer.Form.NFD)
                        .codePoints()
                        .skip(1)
                        .forEach(combining::add));

        assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(ALabel::isInert))
                .isNotEmpty()
                .allMatch(c -> Normalizer.isNormalized(Character.toString(c), Normalizer.Form.NFC))
                .noneMatch(c -> combining.contains(c) || Character.getType(c) == Character.NON_SPACING_MARK);
    }

    @Provide
    Arbitrary<NaiveNames> models() {
        Arbitrary<NameSettings> settings = Combinators.combine(
                        Arbitraries.integers().between(0, 9),
                        Arbitraries.of(true, false),
                        Arbitraries.of(1, 2, 3, 4, 10, 10, 10, 127),
                        Arbitraries.of("corp", "b.corp", "home.arpa", "a.com", "www.ck", "onion", "4")
                                .list()
                                .ofMaxSize(2),
                        Arbitraries.of(true, false))
                .as((types, idn, labels, internal, single) -> new NameSettings(
                        Set.of(types == 5 ? IdentifierType.IP : IdentifierType.DNS),
                        idn,
                        labels,
                        internal,
                        List.of(),
                        single));
        Arbitrary<String> entries = joined(Arbitraries.of("a", "b", "ab", "www"), 1);
        return Combinators.combine(
                        settings,
                        Arbitraries.oneOf(entries, suffixes()).list().ofMaxSize(6),
                        entries.list().ofMaxSize(20))
                .as(NaiveNames::new);
    }

    @Provide
    Arbitrary<List<String>> names() {
        Arbitrary<String> plain = Arbitraries.of("a", "b", "ab", "www");
        Arbitrary<String> odd = Arbitraries.oneOf(
                Arbitraries.of("", "*", "A", "ab--c", "k".repeat(63), "k".repeat(64), "k".repeat(60) + ".k".repeat(92)),
                Arbitraries.strings().withChars("abxn-09.*_Z/:`{ éšK").ofMaxLength(5),
                aLabels());
        Arbitrary<String> bodies = Arbitraries.oneOf(
                joined(plain, 0),
                joined(Arbitraries.oneOf(plain, odd), 1),
                Arbitraries.oneOf(plain, odd).list().ofMaxSize(4).map(labels -> String.join(".", labels)),
                Arbitraries.of("1.2.3.4", "1.2.3.04", "256.2.3.4", "a.com.", "a.COM"));
        return Combinators.combine(Arbitraries.of("", "", "*."), bodies)
                .as(String::concat)
                .list()
                .ofSize(100);
    }

    @Provide
    Arbitrary<String> aLabels() {
        Arbitrary<Integer> codePoints = Arbitraries.oneOf(
                Arbitraries.of("ae-üÜßαя日한ς".codePoints().boxed().toList()),
                Arbitraries.of(0x301, 0x1161, 0x1100, 0x200B, 0x200D, 0x3002, 0x2126, 0xD83D, 0xE000, 0x1F600, 0x85),
                Arbitraries.integers().between(0x80, 0x3100));
        return Arbitraries.oneOf(
                        codePoints
                                .map(Character::toString)
                                .list()
                                .ofMaxSize(4)
                                .map(text -> Punycode.encode(String.join("", text))),
                        Arbitraries.strings().withChars("abdktz0129-").ofMaxLength(14))
                .map(encoded -> "xn--" + encoded);
    }

    private static Arbitrary<String> suffixes() {
        return Arbitraries.of(
                "com", "com", "uk", "co.uk", "sch.uk", "ck", "za", "corp", "onion", "home.arpa", "xn--p1ai");
    }

    private static Arbitrary<String> joined(Arbitrary<String> labels, int fewest) {
        return Combinators.combine(
                        labels.map(label -> label + ".")
                                .list()
                                .ofMinSize(fewest)
                                .ofMaxSize(3),
                        suffixes())
                .as((front, suffix) -> String.join("", front) + suffix);
    }
}
