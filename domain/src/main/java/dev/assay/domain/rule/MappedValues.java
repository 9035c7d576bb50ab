package dev.assay.domain.rule;

import dev.assay.domain.text.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rule values from a map, which has no places to point at. */
record MappedValues(Map<String, List<String>> values) implements RuleValues {

    @Override
    public Collection<String> keys() {
        return values.keySet();
    }

    @Override
    public @Nullable String text(String key) {
        List<String> given = list(key);
        if (given.size() > 1) {
            throw invalid(key, key + " takes one value, not a list");
        }
        return given.isEmpty() ? null : given.get(0);
    }

    @Override
    public List<String> list(String key) {
        return values.getOrDefault(key, List.of());
    }

    @Override
    public InvalidInputException invalid(@Nullable String key, String message) {
        return new InvalidInputException(message);
    }
}
