package dev.assay.ports.out.store;

import dev.assay.domain.text.InvalidInputException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which part of a list is wanted. A null cursor starts at the top. */
public record PageRequest(@Nullable String cursor, int limit) {
    public static final int DEFAULT_LIMIT = 100;
    public static final int MAX_LIMIT = 1000;

    public PageRequest {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new InvalidInputException("limit is %d; it must be from 1 to %d".formatted(limit, MAX_LIMIT));
        }
    }

    /** The cursor as the list's own kind of key; the parser throws IllegalArgumentException on any other text. */
    public <K> @Nullable K cursorAs(Function<String, K> parser) {
        try {
            return cursor == null ? null : parser.apply(cursor);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("cursor is not one that this list gave out", e);
        }
    }
}
