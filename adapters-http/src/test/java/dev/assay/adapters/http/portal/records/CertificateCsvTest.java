package dev.assay.adapters.http.portal.records;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateCsvTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CN=a, O=b    | "CN=a, O=b"
            =1+1         | "'=1+1"
            @sum         | "'@sum"
            ` -2`        | "' -2"
            O=a;+1       | "O=a;'+1"
            O="a"        | "O=""a""\"
            ``           | ""
            """)
    void aCellStaysText(String value, String cell) {
        assertThat(CertificateCsv.cell(value)).isEqualTo(cell);
    }

    @Test
    void aCellStaysOnItsLine() {
        assertThat(CertificateCsv.cell("\t=1\r\n2")).doesNotContain("\t", "\r", "\n");
    }
}
