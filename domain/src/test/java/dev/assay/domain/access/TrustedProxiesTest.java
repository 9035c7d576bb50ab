package dev.assay.domain.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
    private final TrustedProxies proxies = new TrustedProxies(Networks.parse(List.of("10.0.0.0/24", "::1")), null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.1         | 198.51.100.1                      | 192.0.2.1
            10.0.0.1          | 198.51.100.1, 192.0.2.1, 10.0.0.2 | 192.0.2.1
            ::ffff:10.0.0.1   | 192.0.2.1:5000                    | 192.0.2.1
            [0:0:0:0:0:0:0:1] | [2001:db8::1]:443                 | 2001:db8::1
            10.0.0.1          | 10.0.0.2                          | 10.0.0.2
            10.0.0.1          | 192.0.2.1, unknown                | null
            """)
    void theClientIsTheNearestHopThatIsNoProxy(String peer, String forwardedFor, String client) {
        assertThat(String.valueOf(proxies.client(TrustedProxies.address(peer), List.of(forwardedFor))))
                .isEqualTo(client);
    }
}
