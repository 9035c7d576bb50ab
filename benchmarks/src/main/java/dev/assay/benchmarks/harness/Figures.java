package dev.assay.benchmarks.harness;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;

/** Reports the figures behind the rows, on standard error. */
public final class Figures {
    private Figures() {}

    @FormatMethod
    public static void note(String format, Object... values) {
        System.err.println("# " + String.format(Locale.ROOT, format, values));
    }

    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
