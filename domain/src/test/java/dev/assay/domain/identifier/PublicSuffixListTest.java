package dev.assay.domain.identifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicSuffixListTest {
    private static final String BEGIN = "// ===BEGIN ICANN DOMAINS===\n";
    private static final String END = "// ===END ICANN DOMAINS===\n";

    @ParameterizedTest
    @CsvSource({"a.pages.io, io", "a.b.ck, b.ck", "a.www.ck, ck", "a.xn--p1ai, xn--p1ai", "ck,", "a.com,", "a.IO,"})
    void readsOnlyTheIcannSection(String name, String suffix) {
        PublicSuffixList list =
                PublicSuffixList.parse(BEGIN + "io remark\r\n\n*.ck\n!www.ck\nрф\n" + END + "pages.io\ncom\n");

        assertThat(list.suffixOf(name)).isEqualTo(suffix);
    }

    @Test
    void refusesAListThatIsNotWhole() {
        assertThatThrownBy(() -> PublicSuffixList.parse(BEGIN + "io\n")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> PublicSuffixList.parse("// nothing\n")).hasMessageContaining("no ICANN rules");
        assertThatThrownBy(() -> PublicSuffixList.parse("io\n<html>")).hasMessageStartingWith("line 2: ");
    }
}
