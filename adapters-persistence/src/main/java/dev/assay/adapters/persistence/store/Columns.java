package dev.assay.adapters.persistence.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.assay.domain.access.Party;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Keywords;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values are written in columns. These forms are stored data: a later release must still read them. */
final class Columns {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private Columns() {}

    static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("cannot store a " + value.getClass().getSimpleName(), e);
        }
    }

    static <T> T json(ResultSet row, String column, Class<T> type) throws SQLException {
        try {
            return JSON.readValue(row.getString(column), type);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("the stored " + column + " cannot be read", e);
        }
    }

    static List<String> texts(ResultSet row, String column) throws SQLException {
        return List.of(json(row, column, String[].class));
    }

    static String names(List<San> names) {
        return json(names.stream().map(San::toString).toList());
    }

    static List<San> names(ResultSet row) throws SQLException {
        return texts(row, "names").stream().map(San::parse).toList();
    }

    static Party requester(ResultSet row) throws SQLException {
        String key = row.getString("requester");
        int colon = key.indexOf(':');
        return new Party(
                Keywords.parse(Party.Kind.class, "kind of requester", key.substring(0, colon)),
                key.substring(colon + 1),
                row.getString("requester_name"));
    }

    static <E extends Enum<E>> E keyword(ResultSet row, String column, Class<E> type) throws SQLException {
        return Keywords.parse(type, column, row.getString(column));
    }

    static Instant instant(ResultSet row, String column) throws SQLException {
        return Instant.ofEpochMilli(row.getLong(column));
    }

    static @Nullable Instant optionalInstant(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    static @Nullable Long millis(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }
}
