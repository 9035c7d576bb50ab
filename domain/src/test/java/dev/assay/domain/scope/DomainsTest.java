package dev.assay.domain.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainsTest {
    @ParameterizedTest
    @CsvSource({
        "FEFF, %sexample.com",
        "200B, example.com%s",
        "00AD, exam%sple.com",
        "00A0, example%s.com",
        "201C, %sexample.com",
        "2013, my%sshop.example.com"
    })
    void whatPastingBringsAlongIsNeverEncodedIntoAScope(String code, String form) {
        String typed = form.formatted(Character.toString(Integer.parseInt(code, 16)));

        assertThatThrownBy(() -> Scope.parse(List.of(typed))).hasMessageContaining("U+" + code);
    }

    @Test
    void aUnicodeNameIsEncoded() {
        assertThat(Domains.parse("\u00a0Bücher.my-shop.example ")).isEqualTo("xn--bcher-kva.my-shop.example");
    }
}
