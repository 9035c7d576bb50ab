package dev.assay.benchmarks.harness;

import java.math.BigDecimal;
import java.util.Locale;

/** A measured value against its target. */
public record Row(String id, double value, boolean higherIsBetter, double target) {

    public static Row atLeast(String id, double value, double target) {
        return new Row(id, value, true, target);
    }

    public static Row atMost(String id, double value, double target) {
        return new Row(id, value, false, target);
    }

    public boolean met() {
        return higherIsBetter ? value >= target : value <= target;
    }

    @Override
    public String toString() {
        String bound = BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
        return String.format(Locale.ROOT, "%s\t%.3f\t%s %s", id, value, higherIsBetter ? ">=" : "<=", bound);
    }
}
