package dev.assay.adapters.http.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {"a": "secret café"}               | it must be UTF-8
            {"a": "secret¶b"}                  | write a line break in a string as \\n, and a tab as \\t
            {"a": "C:\\secret"}                | write a backslash in a string as \\\\
            {"a": "secret"                     | it ends too soon
            -----BEGIN secret                  | not alone or as a form
            // secret¶{}                       | JSON has no comments
            ```json¶{"a": "secret"}            | the Markdown fence
            {"secret": NaN}                    | JSON has no NaN or Infinity
            {"a": "secret",}                   | no comma follows the last one
            {a: secret}                        | a key in double quotes must come here; no comma follows the last one
            """)
    void aFaultIsNamedAndItsTextIsNot(String typed, String advice) {
        assertThatThrownBy(() -> Json.read("the body", typed.replace('¶', '\n').getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("the body is not valid JSON at line 1")
                .hasMessageEndingWith(advice)
                .hasMessageNotContaining("secret");
    }
}
