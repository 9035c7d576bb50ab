package dev.assay.adapters.persistence.backup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.assay.domain.text.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** One table as JSON Lines: an array of its columns' names, then an array for each row. Bytes are in base64. */
final class Rows {
    private static final int BATCH = 500;
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .rootValueSeparator("\n")
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Rows() {}

    /** Writes the table, and returns the number of its rows. */
    static long write(Connection connection, String table, OutputStream out) throws SQLException, IOException {
        try (Statement statement = connection.createStatement();
                JsonGenerator json = JSON.createGenerator(out)) {
            statement.setFetchSize(BATCH);
            ResultSet rows = statement.executeQuery("SELECT * FROM " + table);
            List<String> columns = List.copyOf(columns(rows.getMetaData()).keySet());
            json.writeArray(columns.toArray(String[]::new), 0, columns.size());
            long count = 0;
            for (; rows.next(); count++) {
                json.writeStartArray();
                for (int column = 1; column <= columns.size(); column++) {
                    Object value = rows.getObject(column);
                    // With no codec, the generator takes exactly null, text, numbers, truth values and bytes.
                    json.writeObject(value instanceof UUID id ? id.toString() : value);
                }
                json.writeEndArray();
            }
            return count;
        }
    }

    /** Inserts what {@link #write} wrote. */
    static void read(Connection connection, String table, InputStream in) throws SQLException, IOException {
        Map<String, Integer> types;
        try (Statement statement = connection.createStatement()) {
            types = columns(statement
                    .executeQuery("SELECT * FROM " + table + " WHERE FALSE")
                    .getMetaData());
        }
        try (JsonParser json = JSON.createParser(in)) {
            List<String> columns = new ArrayList<>();
            json.nextToken();
            while (json.nextToken() == JsonToken.VALUE_STRING) {
                columns.add(json.getText());
            }
            if (!types.keySet().equals(Set.copyOf(columns))) {
                throw new IOException("its table " + table + " has other columns than its schema");
            }
            try (PreparedStatement insert = connection.prepareStatement("INSERT INTO %s (%s) VALUES (?%s)"
                    .formatted(table, String.join(", ", columns), ", ?".repeat(columns.size() - 1)))) {
                for (long count = 1; json.nextToken() == JsonToken.START_ARRAY; count++) {
                    for (int i = 0; i < columns.size(); i++) {
                        bind(insert, i + 1, requireNonNull(types.get(columns.get(i))), json);
                    }
                    json.nextToken();
                    insert.addBatch();
                    if (count % BATCH == 0) {
                        insert.executeBatch();
                    }
                }
                insert.executeBatch();
            }
        }
    }

    private static void bind(PreparedStatement insert, int at, int type, JsonParser json)
            throws IOException, SQLException {
        JsonToken token = json.nextToken();
        if (token == JsonToken.VALUE_NULL) {
            insert.setNull(at, type);
            return;
        }
        switch (type) {
            case Types.OTHER -> insert.setObject(at, UUID.fromString(json.getText()));
            case Types.BINARY, Types.VARBINARY -> insert.setBytes(at, json.getBinaryValue());
            case Types.BIT, Types.BOOLEAN -> insert.setBoolean(at, json.getBooleanValue());
            case Types.VARCHAR -> insert.setString(at, json.getText());
            default -> insert.setObject(at, json.getNumberValue());
        }
    }

    /** The columns' JDBC types, by name. The databases disagree on that of a UUID. */
    private static Map<String, Integer> columns(ResultSetMetaData result) throws SQLException {
        Map<String, Integer> types = new LinkedHashMap<>();
        for (int column = 1; column <= result.getColumnCount(); column++) {
            boolean uuid = Ascii.fold(result.getColumnTypeName(column)).equals("uuid");
            types.put(Ascii.fold(result.getColumnName(column)), uuid ? Types.OTHER : result.getColumnType(column));
        }
        return types;
    }
}
