package dev.assay.adapters.http.portal.overview;

import dev.assay.adapters.http.portal.frame.Show;
import dev.assay.ports.in.overview.Overview;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** The geometry of the chart of orders, in percent, so that it fits any width while its text keeps its size. */
public final class Chart {
    private static final double BAR_SHARE = 0.68;

    private final List<Overview.Day> days;
    private final long top;

    /** One outcome's part of one day's bar. */
    public record Block(String tone, String x, String y, String width, String height, String label) {}

    Chart(List<Overview.Day> days) {
        this.days = days;
        this.top = roundedUp(days.stream()
                .mapToLong(day -> day.issued() + day.warned() + day.denied())
                .max()
                .orElse(0));
    }

    /** The count at the top of the axis. It is even, so that the middle has a whole number too. */
    public long top() {
        return top;
    }

    public long total(ToLongFunction<Overview.Day> outcome) {
        return days.stream().mapToLong(outcome).sum();
    }

    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < days.size(); i++) {
            Overview.Day day = days.get(i);
            add(blocks, i, "good", 0, day.issued());
            add(blocks, i, "warn", day.issued(), day.warned());
            add(blocks, i, "bad", day.issued() + day.warned(), day.denied());
        }
        return blocks;
    }

    private void add(List<Block> blocks, int index, String tone, long below, long count) {
        if (count > 0) {
            Overview.Day day = days.get(index);
            blocks.add(new Block(
                    tone,
                    percent((index + (1 - BAR_SHARE) / 2) / days.size()),
                    percent(1 - (double) (below + count) / top),
                    percent(BAR_SHARE / days.size()),
                    percent((double) count / top),
                    "%s: %d issued, %d warned, %d denied"
                            .formatted(Show.day(day.date()), day.issued(), day.warned(), day.denied())));
        }
    }

    private static long roundedUp(long most) {
        long step = 2;
        while (step * 10 < most) {
            step *= 10;
        }
        return Math.max(1, (most + step - 1) / step) * step;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", share * 100);
    }
}
