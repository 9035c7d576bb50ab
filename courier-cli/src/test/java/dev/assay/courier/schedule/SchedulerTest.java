package dev.assay.courier.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final LocalTime FIRST = LocalTime.of(3, 7);

    @Test
    void eachSchedulerGetsItsOwnQuoting() {
        List<String> command = List.of("/bin/courier", "-c", "/it's 5%/$a.yaml");
        assertThat(Scheduler.CRON.entry(command, FIRST))
                .isEqualTo("7 3,15 * * * /bin/courier -c '/it'\\''s 5'\\%'/$a.yaml' >/dev/null");
        assertThat(Scheduler.SYSTEMD.entry(command, FIRST))
                .contains(
                        "ExecStart=/bin/courier -c \"/it's 5%%/$$a.yaml\"\n",
                        "OnCalendar=*-*-* 03:07\n", "OnCalendar=*-*-* 15:07\n");
        assertThat(Scheduler.WINDOWS.entry(List.of("C:\\Program Files\\courier.exe", "-v"), FIRST))
                .endsWith("/SC HOURLY /MO 12 /ST 03:07 /TR \"\\\"C:\\Program Files\\courier.exe\\\" -v\"");
    }
}
