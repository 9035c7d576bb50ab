package dev.assay.domain.decision;

import static dev.assay.domain.decision.Examples.codes;
import static dev.assay.domain.decision.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.grant.Grants;
import dev.assay.domain.request.NameConstraints;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.request.San;
import dev.assay.domain.text.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrantsTest {

    @ParameterizedTest(name = "{0} covers {1}, not {2}")
    @CsvSource(delimiter = '|', textBlock = """
            a.io | dns:A.io | dns:www.a.io
            *.a.io | dns:*.a.io dns:x.y.a.io | dns:a.io
            *.a.io | CN=www.a.io | dns:www.a.io CN=bada.io
            *.a.io | dns:m.a.io | email:x@m.a.io
            *.a.io | dns:m.a.io | uri:https://m.a.io/
            *.a.io | dns:m.a.io | dns:m.a.io CN=Free~text
            10.1.0.0/16 | ip:10.1.255.255 | ip:10.2.0.0
            10.1.0.0/16 | CN=10.1.0.2 | uri:https://10.1.0.2/
            email:*@a.io | email:X@A.io | email:x@m.a.io
            email:ops-*-eu@a.io | email:ops-1-eu@a.io | email:ops-eu@a.io
            uri:spiffe://a.io/* | uri:SPIFFE://A.io/x/y | uri:spiffe://a.io.b.io/x
            uri:spiffe://a.io/web | uri:spiffe://a.io/web | uri:spiffe://a.io/Web
            cn:build-* | CN=build-7 | CN=build-7.a.io
            *.example.com | dns:x.ca.example.com | dns:ca.example.com
            *.example.com | dns:*.ca.example.com | dns:*.example.com
            *.example.com ca.example.com | dns:ca.example.com | dns:*.example.com
            10.1.0.0/16 | ip:10.1.0.2 | ip:10.1.0.1
            10.1.0.1 | ip:10.1.0.1 | ip:10.1.0.2
            cn:* | CN=anything | CN=LocalHost
            a.io | CN=a.io eku=clientAuth | CN=a.io CA:TRUE
            a.io | CN=a.io | CN=a.io ku=keyCertSign
            a.io | CN=a.io | CN=a.io ku=cRLSign
            a.io purpose:ca | CN=a.io CA:TRUE | CN=a.io CA:TRUE eku=codeSigning
            a.io purpose:code_signing | CN=a.io eku=codeSigning | CN=a.io eku=emailProtection
            a.io purpose:email | CN=a.io eku=emailProtection | CN=a.io eku=timeStamping
            """)
    void coverWhatTheySayAndNoMore(String grants, String covered, String other) {
        assertThat(codes(decide(grants, covered))).isEmpty();
        assertThat(codes(decide(grants, other))).containsExactly("not_granted");
        assertThat(codes(decide("", covered))).containsOnly("not_granted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.a.io | dns:.a.io |
            a.io | dns:a.io | dns:.a.io
            a.io *.a.io | dns:.a.io dns:a.io |
            a.io www.a.io | dns:www.a.io | dns:.www.a.io
            *.example.com 10.1.0.0/16 | dns:.example.com ip:10.1.0.0/16 | dns:ca.example.com ip:10.1.0.1/32
            email:*@a.io email:x@b.io email:ops-*@c.io | email:a.io email:x@b.io |
            uri:spiffe://a.io/* uri:spiffe://b.io/web/* | uri:a.io |
            """)
    void constrainACaToThemselves(String grants, String permitted, String excluded) {
        NameConstraints constraints = decide(grants + " purpose:ca cn:Team", "CN=Team ku=keyCertSign")
                .request()
                .nameConstraints();

        assertThat(constraints.permitted()).map(San::toString).isEqualTo(words(permitted));
        assertThat(constraints.excluded()).map(San::toString).isEqualTo(words(excluded));
    }

    @Test
    void areCleanedAndReadBackEqual() {
        Grants grants = Grants.parse(List.of(
                " *.MÜNCHEN.de. ",
                "A.io",
                "a.io",
                "10.1.2.3/16",
                "FD00:0::1",
                "Email:*@A.io",
                "uri:SPIFFE://A.io/*",
                "CN:Build *",
                "Purpose:CA"));

        assertThat(grants.entries())
                .containsExactly(
                        "*.xn--mnchen-3ya.de",
                        "a.io",
                        "10.1.0.0/16",
                        "fd00::1/128",
                        "email:*@a.io",
                        "uri:spiffe://a.io/*",
                        "cn:Build *",
                        "purpose:ca");
        assertThat(Grants.parse(grants.entries())).isEqualTo(grants);
        assertThat(Grants.parse(List.of())).isEqualTo(Grants.NONE).isNotEqualTo(Grants.ALL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "*",
                "*a.io",
                "*.*.a.io",
                "a.io,b.io",
                "10.0.0.0/33",
                "10.0.0",
                "x@a.io",
                "email:a.io",
                "email:*@*",
                "uri:spiffe://a.io*",
                "uri:*",
                "cn:",
                "cn:a.io",
                "purpose:root"
            })
    void refuseMalformedEntries(String entry) {
        assertThatThrownBy(() -> Grants.parse(List.of(entry))).isInstanceOf(InvalidInputException.class);
    }

    private static Evaluation decide(String grants, String request) {
        return Examples.engine(false, List.of())
                .decide(
                        Examples.csr(request),
                        OrderOptions.DEFAULTS,
                        Examples.circumstances(Grants.parse(words(grants))),
                        History.NONE);
    }
}
