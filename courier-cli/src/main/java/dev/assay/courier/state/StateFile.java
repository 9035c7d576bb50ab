package dev.assay.courier.state;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.adapters.yaml.text.YamlDocuments;
import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.install.Access;
import dev.assay.courier.install.OutputFile;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A private JSON file of text values. It is read with the YAML parser, which an idle run has loaded anyway. */
final class StateFile {
    private static final int LARGEST = 4 * TextFile.MIB;

    private StateFile() {}

    /** Empty when the file is missing or damaged, which ordering again mends. */
    static <T> Optional<T> read(Path file, Function<YamlNode, T> reader) {
        return content(file).flatMap(text -> {
            try {
                return Optional.of(reader.apply(YamlDocuments.parseOne(text, file.toString())));
            } catch (InvalidInputException | DateTimeException damaged) {
                return Optional.empty();
            }
        });
    }

    /** Empty when the file is missing. One that is there but cannot be read is a failure, never a reason to order. */
    static Optional<String> content(Path file) {
        try {
            return Files.notExists(file) ? Optional.empty() : Optional.of(TextFile.read(file, LARGEST));
        } catch (InvalidInputException e) {
            throw new CourierException(String.valueOf(e.getMessage()), e);
        }
    }

    static OutputFile of(String name, Map<String, String> values) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        new TreeMap<>(values).forEach(json::put);
        return OutputFile.text(name, json.toPrettyString() + "\n", true, Access.UNCHANGED);
    }
}
