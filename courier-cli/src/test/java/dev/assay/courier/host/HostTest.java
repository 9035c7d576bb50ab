package dev.assay.courier.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HostTest {
    @Test
    void aFleetSpreadsOverTheWholeSpan() {
        Map<Long, Long> perHour = IntStream.range(0, 1200)
                .mapToObj(i -> new Host(Map.of(), false, "host-" + i, Clock.systemUTC(), time -> {}))
                .collect(Collectors.groupingBy(
                        host -> host.offset("www", Duration.ofHours(12)).toHours(), Collectors.counting()));
        assertThat(perHour)
                .hasSize(12)
                .allSatisfy((hour, hosts) -> assertThat(hosts).isBetween(60L, 140L));
    }

    @Test
    void onWindowsACommandGoesToCmdWithItsQuotesIntact() {
        Host windows = new Host(Map.of(), true, "host", Clock.systemUTC(), time -> {});
        assertThat(Shell.prepare("\"C:\\a b\\x.exe\" \"y\"\n", Path.of("."), windows)
                        .command())
                .containsExactly("cmd", "/D", "/S", "/C", "\"\"C:\\a b\\x.exe\" \"y\"\"");
    }
}
