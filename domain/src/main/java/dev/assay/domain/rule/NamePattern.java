package dev.assay.domain.rule;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** A regular expression that matches whole names, ignoring case, in linear time. */
public final class NamePattern {

    private static final int MAX_LENGTH = 1024;

    private final String source;
    private final Pattern pattern;
    private final @Nullable StraightPattern straight;

    private NamePattern(String source, Pattern pattern) {
        this.source = source;
        this.pattern = pattern;
        this.straight = StraightPattern.of(source);
    }

    /** Reads a pattern in RE2 syntax. */
    public static NamePattern compile(String source) {
        if (source.length() > MAX_LENGTH) {
            throw new InvalidInputException(
                    "the pattern has %d characters; the limit is %d".formatted(source.length(), MAX_LENGTH));
        }
        if (source.replace("\\\\", "").contains("\\|")) {
            throw new InvalidInputException(
                    "\\| is how a Markdown table escapes |; write | between alternatives, or [|] for the character itself");
        }
        PatternHazards.check(source);
        try {
            return new NamePattern(source, Pattern.compile(source, Pattern.CASE_INSENSITIVE));
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException(
                    "not a pattern in RE2 syntax: %s at %s"
                            .formatted(e.getDescription(), Printable.quoted(e.getPattern())),
                    e);
        }
    }

    public boolean matches(String name) {
        if (straight != null && StraightPattern.canJudge(name)) {
            return straight.matches(name);
        }
        return pattern.matches(name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamePattern that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return source;
    }
}
