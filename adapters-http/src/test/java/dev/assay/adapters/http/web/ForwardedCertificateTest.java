package dev.assay.adapters.http.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.access.TrustedProxies;
import dev.assay.domain.courier.BadProofException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardedCertificateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            NGINX   | -----BEGIN%20C-----a%2Bb%2F%3D                              | -----BEGIN C-----a+b/=
            ALB     | -----BEGIN%20C-----a+b/=                                    | -----BEGIN C-----a+b/=
            RFC9440 | :Pj4+Pz8/:                                                  | >>>???
            TRAEFIK | Pj4+Pz8/,aXNzdWVy                                           | >>>???
            TRAEFIK | Pj4%2BPz8%2F%2CaXNzdWVy                                     | >>>???
            ENVOY   | By=spiffe://a;Subject="CN=a\\",b;Cert=forged";CERT="a%20b+" | a b+
            """)
    void readsEachProxysFormat(TrustedProxies.Format format, String header, String content) {
        assertThat(ForwardedCertificate.decode(format, header)).asString(UTF_8).isEqualTo(content);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NGINX   | first, second
            NGINX   | %zz
            RFC9440 | Pj4+
            RFC9440 | :Pj4+:, :Pz8/:
            ENVOY   | Cert=forged,Cert=real
            ENVOY   | Cert=forged,Hash=ab
            ENVOY   | Cert=one;Cert=two
            ENVOY   | Hash=ab
            ENVOY   | Cert="open
            """)
    void refusesAnythingButOneCertificate(TrustedProxies.Format format, String header) {
        assertThatThrownBy(() -> ForwardedCertificate.decode(format, header)).isInstanceOf(BadProofException.class);
    }
}
