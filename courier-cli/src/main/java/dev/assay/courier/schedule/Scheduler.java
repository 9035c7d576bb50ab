package dev.assay.courier.schedule;

import dev.assay.domain.text.Ascii;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The schedulers that the courier writes for. Each has its own rules for quoting a command. */
public enum Scheduler {
    CRON {
        @Override
        public String entry(List<String> command, LocalTime first) {
            return String.format(
                    Locale.ROOT,
                    "%d %d,%d * * * %s >/dev/null",
                    first.getMinute(),
                    first.getHour(),
                    first.plus(INTERVAL).getHour(),
                    joined(command, word -> "'" + word.replace("'", "'\\''").replace("%", "'\\%'") + "'"));
        }
    },
    SYSTEMD {
        @Override
        public String entry(List<String> command, LocalTime first) {
            return """
                    # /etc/systemd/system/courier.service
                    [Unit]
                    Description=Renew certificates with Assay
                    Wants=network-online.target
                    After=network-online.target

                    [Service]
                    Type=oneshot
                    ExecStart=%s

                    # /etc/systemd/system/courier.timer
                    # Start it with: systemctl enable --now courier.timer
                    [Unit]
                    Description=Run the courier every 12 hours

                    [Timer]
                    OnCalendar=*-*-* %s
                    OnCalendar=*-*-* %s
                    Persistent=true

                    [Install]
                    WantedBy=timers.target
                    """.formatted(joined(command, Scheduler::forSystemd), first, first.plus(INTERVAL));
        }
    },
    WINDOWS {
        @Override
        public String entry(List<String> command, LocalTime first) {
            return "schtasks /Create /F /TN \"Assay Courier\" /RU SYSTEM /SC HOURLY /MO 12 /ST %s /TR \"%s\""
                    .formatted(first, joined(command, word -> "\\\"" + word + "\\\""));
        }
    };

    public static final Duration INTERVAL = Duration.ofHours(12);

    /** The text that runs the command at this time of day, and again {@link #INTERVAL} later. */
    public abstract String entry(List<String> command, LocalTime first);

    @Override
    public String toString() {
        return Ascii.fold(name());
    }

    private static String joined(List<String> command, UnaryOperator<String> quote) {
        return command.stream()
                .map(word -> word.matches("[A-Za-z0-9_./:=+-]+") ? word : quote.apply(word))
                .collect(Collectors.joining(" "));
    }

    private static String forSystemd(String word) {
        return '"'
                + word.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("%", "%%")
                        .replace("$", "$$")
                + '"';
    }
}
