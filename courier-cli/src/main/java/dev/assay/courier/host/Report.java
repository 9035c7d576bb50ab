package dev.assay.courier.host;

import dev.assay.domain.text.Printable;
import java.io.PrintWriter;

/** What the courier says: results on standard output, all else on standard error, and never a control character. */
public final class Report {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean verbose;

    public Report(PrintWriter out, PrintWriter err, boolean verbose) {
        this.out = out;
        this.err = err;
        this.verbose = verbose;
    }

    public void result(String text) {
        print(out, text);
    }

    /** An error, or anything else that is no result. */
    public void notice(String text) {
        print(err, "courier: " + text);
    }

    public void warning(String text) {
        notice("warning: " + text);
    }

    /** Passes on what another program printed. */
    public void relay(String text) {
        print(err, text);
    }

    /** Shown only with {@code -v}. */
    public void detail(String text) {
        if (verbose) {
            notice(text);
        }
    }

    private static void print(PrintWriter writer, String text) {
        text.lines().forEach(line -> writer.println(Printable.of(line.replace('\t', ' '))));
        writer.flush();
    }
}
