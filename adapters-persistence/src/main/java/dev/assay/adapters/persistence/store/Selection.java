package dev.assay.adapters.persistence.store;

import dev.assay.domain.text.Printable;
import dev.assay.ports.out.store.Page;
import dev.assay.ports.out.store.PageRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** A paged query whose conditions are optional. SQL comes only from constants; every value is bound. */
final class Selection {
    private final StringBuilder sql;
    private final List<Object> values = new ArrayList<>();

    Selection(String table) {
        this.sql = new StringBuilder("SELECT * FROM " + table + " WHERE TRUE");
    }

    Selection where(String condition) {
        sql.append(" AND ").append(condition);
        return this;
    }

    /** Adds a condition with one placeholder, unless the value is null. */
    Selection where(String condition, @Nullable Object value) {
        if (value != null) {
            values.add(value instanceof Enum<?> keyword ? keyword.toString() : value);
            where(condition);
        }
        return this;
    }

    /** Keeps rows in which any of the columns holds the text, in any case. */
    Selection containing(@Nullable String text, String... columns) {
        if (text == null || text.isBlank()) {
            return this;
        }
        String literal =
                Printable.of(text.strip()).replace("!", "!!").replace("%", "!%").replace("_", "!_");
        List<String> conditions = new ArrayList<>();
        for (String column : columns) {
            conditions.add(column + " ILIKE ? ESCAPE '!'");
            values.add("%" + literal + "%");
        }
        return where("(" + String.join(" OR ", conditions) + ")");
    }

    <T> Page<T> page(Handle handle, String order, PageRequest page, RowMapper<T> mapper, Function<T, String> cursorOf) {
        List<T> rows = handle.select(sql + " ORDER BY " + order + " LIMIT " + (page.limit() + 1), values.toArray())
                .map(mapper)
                .list();
        return Page.cut(rows, page, cursorOf);
    }
}
