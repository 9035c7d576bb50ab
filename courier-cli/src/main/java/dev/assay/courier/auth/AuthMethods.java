package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The catalogue of methods. A new one is a class and a line here. */
public final class AuthMethods {
    private static final List<String> COMMON_KEYS = List.of("method", "uuid", "on_failure");

    private static final Map<String, Entry> BY_NAME =
            Map.of("client_secret", new Entry(ClientSecret.KEYS, ClientSecret::from));

    private record Entry(List<String> keys, Function<YamlNode, AuthMethod> reader) {}

    private AuthMethods() {}

    /** Reads the method that the {@code auth} section names, with that method's own keys. */
    public static AuthMethod read(YamlNode auth) {
        if (auth.find("method").isEmpty()) {
            // A misspelt "method" is better reported as that than as missing.
            auth.allowOnly(withCommonKeys(BY_NAME.values().stream().flatMap(entry -> entry.keys().stream())));
        }
        Entry entry = BY_NAME.get(nameIn(auth));
        if (entry == null) {
            throw auth.get("method")
                    .error(Keywords.unknown("method", auth.get("method").text(), BY_NAME.keySet()));
        }
        return entry.reader().apply(auth.allowOnly(withCommonKeys(entry.keys().stream())));
    }

    /** The method's name as the server knows it. */
    public static String nameIn(YamlNode auth) {
        return Ascii.fold(auth.get("method").word());
    }

    private static List<String> withCommonKeys(Stream<String> keys) {
        return Stream.concat(COMMON_KEYS.stream(), keys).distinct().toList();
    }
}
