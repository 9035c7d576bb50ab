package dev.assay.adapters.persistence.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.Map;

/**
 * The last entry of a backup, which is a ZIP file. Later releases must go on reading this layout.
 *
 * @param takenAt in RFC 3339 form
 * @param rows how many each table has
 */
record Manifest(int format, int schema, String takenAt, Map<String, Long> rows) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";
    static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    static String tableEntry(String table) {
        return "tables/" + table + ".jsonl";
    }

    static String fileEntry(String name) {
        return "files/" + name;
    }
}
