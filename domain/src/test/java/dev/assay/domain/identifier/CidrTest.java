package dev.assay.domain.identifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CidrTest {
    @ParameterizedTest
    @CsvSource({"10.1.2.3/8, 10.0.0.0/8", "' FD00::1/8 ', fd00::/8", "1.2.3.4/0, 0.0.0.0/0", "::1/128, ::1/128"})
    void ignoresHostBits(String text, String expected) {
        assertThat(Cidr.parse(text)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "10.0.0.0",
                "10.0.0.0/",
                "10.0.0.0/33",
                "10.0.0.0/08",
                "10.0.0.0/-1",
                "10/8",
                "::/129",
                "a.com/8"
            })
    void refusesOtherText(String text) {
        assertThatThrownBy(() -> Cidr.parse(text)).isInstanceOf(InvalidInputException.class);
    }
}
