package dev.assay.server.offline;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;

/** The ways in which {@code assay names} prints a verdict, each on one line. */
enum NameFormat {
    TEXT,
    TSV,
    JSON;

    String line(NameVerdict verdict) {
        return switch (this) {
            case TEXT -> text(verdict);
            case TSV -> Printable.of(verdict.input()) + '\t' + verdict.result() + '\t' + verdict.message();
            case JSON -> json(verdict);
        };
    }

    private static String text(NameVerdict verdict) {
        String input = Printable.of(verdict.input());
        if (verdict.code() != null) {
            return input + ": " + verdict.result() + ": " + verdict.message();
        }
        return input
                + (verdict.input().endsWith(verdict.value()) ? ": ok" : ": ok, as " + Printable.of(verdict.value()));
    }

    private static String json(NameVerdict verdict) {
        StringBuilder line = new StringBuilder();
        member(line, "input", verdict.input());
        member(line, "type", verdict.type());
        member(line, "value", verdict.value());
        member(line, "result", verdict.result());
        NameCode code = verdict.code();
        if (code != null) {
            member(line, "problem_type", code.problemType());
            member(line, "message", verdict.message());
        }
        return line.append('}').toString();
    }

    private static void member(StringBuilder line, String key, String value) {
        line.append(line.isEmpty() ? "{\"" : ",\"").append(key).append("\":\"");
        JsonStringEncoder.getInstance().quoteAsString(value, line);
        line.append('"');
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
