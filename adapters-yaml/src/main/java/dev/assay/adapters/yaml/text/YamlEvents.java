package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML's events. Its errors quote the source, which may hold secrets, so they are reworded and not chained. */
final class YamlEvents {
    static final String QUOTE_STARS = "a value that starts with * needs quotes, as in \"*.example.com\"";

    private final String file;
    private final CodePage codePage;
    private final YamlSource source;
    private final StreamReader reader;
    private final Parser parser;

    YamlEvents(Reader text, String file, CodePage codePage) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.file = file;
        this.codePage = codePage;
        source = new YamlSource(text, file);
        reader = new StreamReader(source);
        parser = new ParserImpl(reader, options);
    }

    Event peek() {
        try {
            return parser.peekEvent();
        } catch (MarkedYAMLException e) {
            throw syntaxError(e);
        } catch (YAMLException | IllegalArgumentException e) {
            if (e.getCause() instanceof IOException cause) {
                throw TextFile.unreadable(file, cause);
            }
            throw Place.root(file, reader.getLine() + 1).error("not valid YAML: a character or escape is not allowed");
        }
    }

    Event next() {
        peek();
        source.progressed();
        return parser.getEvent();
    }

    /** Consumes the next event if it is of this kind. */
    boolean skip(Event.ID kind) {
        boolean found = peek().is(kind);
        if (found) {
            next();
        }
        return found;
    }

    /** The scalar's text, unless the file's code page may have changed it past belief. */
    String text(ScalarEvent scalar, Place place) {
        codePage.check(scalar.getValue(), place);
        return scalar.getValue();
    }

    /** The line on which the next event starts. */
    int line() {
        return peek().getStartMark().getLine() + 1;
    }

    private InvalidInputException syntaxError(MarkedYAMLException e) {
        String context = Objects.toString(e.getContext(), "");
        int line = (e.getProblemMark() == null
                        ? reader.getLine()
                        : e.getProblemMark().getLine())
                + 1;
        int start = e.getContextMark() == null ? line : e.getContextMark().getLine() + 1;
        if (context.contains("simple key")) {
            return Place.root(file, start).error("not valid YAML: expected a key, a colon and a space" + hint());
        }
        String since = start == line ? "" : " (" + context + " that starts on line " + start + ")";
        return Place.root(file, line).error("not valid YAML: " + reworded(context, e.getProblem()) + since + hint());
    }

    /** What else in the text so far may be the cause of an error; empty, or a clause to put at its end. */
    String hint() {
        return source.hint() + codePage.hint();
    }

    private static String reworded(String context, String problem) {
        if (context.contains("alias")) {
            return QUOTE_STARS;
        }
        if (problem.contains("'`'")) {
            return "remove the backticks of the Markdown code fence, or put the value in quotes";
        }
        if (problem.contains("(TAB)")) {
            return "a tab is used for indentation; use spaces";
        }
        if (problem.contains("cannot start any token") || problem.contains("tag") || context.contains("anchor")) {
            return "a value that starts with a special character needs quotes";
        }
        if (problem.contains("escape")) {
            return "unknown escape in double quotes; use single quotes for text with backslashes";
        }
        if (problem.contains("<block end>") || problem.contains("are not allowed here")) {
            return "check the indentation, and put quotes around a value that holds \": \"";
        }
        return problem.replaceFirst("(?s),? but (found|got).*", "");
    }
}
