package dev.assay.domain.rule;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Pattern;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whichever engine a pattern gets, the answer is that of RE2/J. */
class StraightPatternTest {

    @Property(seed = "1", tries = 2000)
    void agreesWithRe2(@ForAll("patterns") String source, @ForAll("texts") List<String> texts) {
        if (StraightPattern.of(source) == null) {
            return;
        }
        Pattern model = Pattern.compile(source, Pattern.CASE_INSENSITIVE);
        NamePattern tuned = NamePattern.compile(source);
        for (String text : texts) {
            assertThat(tuned.matches(text)).as("%s on %s", source, text).isEqualTo(model.matches(text));
            Statistics.collect(model.matches(text));
        }
        Statistics.coverage(reached -> reached.check(true).count(count -> count > 1000));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a*a*b", "(a+)+", "a|b", "a{2}", "a?", "a++", "a*?", "[^a]", "[a&&b]", "[+-a]", "\\s", "é", "*"})
    void anyOtherFormIsLeftToRe2(String source) {
        assertThat(StraightPattern.of(source)).isNull();
    }

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.of(
                        "^",
                        "$",
                        "k",
                        "K",
                        "s",
                        "0",
                        "-",
                        "_",
                        "@",
                        ".",
                        ".",
                        "*",
                        "+",
                        "*",
                        "+",
                        "\\.",
                        "\\*",
                        "\\-",
                        "\\d",
                        "\\w",
                        "[a-z]",
                        "[A-Z0-9]",
                        "[a-z0-9-]",
                        "[k.-]",
                        "[_a-z-]")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<List<String>> texts() {
        return Arbitraries.strings()
                .withChars("kkKKsS00-_@.* [\n\r\u0085\u212a\u017f")
                .ofMaxLength(4)
                .list()
                .ofSize(40);
    }
}
