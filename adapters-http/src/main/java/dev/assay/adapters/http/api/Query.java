package dev.assay.adapters.http.api;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import dev.assay.domain.text.Printable;
import dev.assay.ports.out.store.PageRequest;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. An empty one counts as absent. */
final class Query {
    private Query() {}

    static @Nullable String text(Context context, String name) {
        String value = context.queryParam(name);
        return value == null || value.isEmpty() ? null : value;
    }

    static <E extends Enum<E>> @Nullable E keyword(Context context, String name, Class<E> type) {
        String value = text(context, name);
        return value == null ? null : Keywords.parse(type, name, value);
    }

    static @Nullable Integer number(Context context, String name) {
        String value = text(context, name);
        if (value == null) {
            return null;
        }
        try {
            return Integer.valueOf(value);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(name + " must be a whole number, not " + Printable.quoted(value), e);
        }
    }

    /** A place in a sequence, or a size that may be past the range of {@link #number}. */
    static @Nullable Long count(Context context, String name) {
        String value = text(context, name);
        if (value != null && !value.matches("[0-9]{1,18}")) {
            throw new InvalidInputException(name + ": " + Printable.quoted(value) + " is not a whole number");
        }
        return value == null ? null : Long.valueOf(value);
    }

    /** Other parameters are ignored, but not another spelling of this one: {@code dry-run} must not be a real run. */
    static boolean flag(Context context, String name) {
        for (String given : context.queryParamMap().keySet()) {
            if (!given.equals(name) && letters(given).equals(letters(name))) {
                throw new InvalidInputException(Keywords.unknown("parameter", given, List.of(name)));
            }
        }
        String value = context.queryParam(name);
        return switch (value == null ? "false" : Ascii.fold(value)) {
            case "false" -> false;
            case "true", "" -> true;
            default -> throw new InvalidInputException(name + " must be true or false");
        };
    }

    static PageRequest page(Context context) {
        return new PageRequest(
                text(context, "cursor"),
                Objects.requireNonNullElse(number(context, "limit"), PageRequest.DEFAULT_LIMIT));
    }

    private static String letters(String name) {
        return Ascii.fold(name).replaceAll("[^a-z]", "");
    }
}
