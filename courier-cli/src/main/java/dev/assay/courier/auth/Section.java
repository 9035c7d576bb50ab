package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.text.InvalidInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code auth} section, with the environment that fills in what it leaves out. */
record Section(YamlNode auth, Map<String, String> environment) {
    @Nullable
    String word(String key) {
        return auth.find(key).map(YamlNode::word).orElse(null);
    }

    @Nullable
    Path path(String key) {
        return auth.find(key).map(YamlNode::filePath).orElse(null);
    }

    /** An empty variable counts as unset. */
    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    <T> Optional<T> variable(String name, Function<String, T> parser) {
        try {
            return variable(name).map(parser);
        } catch (InvalidInputException e) {
            throw e.at(name);
        }
    }

    /** The key's value, or else the variable's. */
    <T> Optional<T> either(String key, String variable, Function<String, T> parser) {
        return auth.find(key)
                .map(node -> node.within(() -> parser.apply(node.word())))
                .or(() -> variable(variable, parser));
    }

    InvalidInputException missing(String key, String variable) {
        return auth.get(key).error("is required, unless " + variable + " is set");
    }

    /** Leaves out the environment, which holds secrets. */
    @Override
    public String toString() {
        return auth.toString();
    }
}
