package dev.assay.courier.auth;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The catalogue of methods. */
public final class AuthMethods {
    private static final List<String> COMMON_KEYS = List.of("method", "uuid", "on_failure");

    private static final Map<String, List<String>> KEYS = Map.of(
            "spiffe", Spiffe.KEYS,
            "azure_jwt", AzureJwt.KEYS,
            "azure_arc", AzureArc.KEYS,
            "aws_oidc", AwsOidc.KEYS,
            "oidc_jwt", OidcJwt.KEYS,
            "oidc_oauth2", OidcJwt.KEYS,
            "certificate", ClientCertificate.KEYS,
            "client_secret", ClientSecret.KEYS);

    private AuthMethods() {}

    /** Reads the method that the {@code auth} section names, with that method's own keys. */
    public static AuthMethod read(YamlNode auth, Map<String, String> environment) {
        if (auth.find("method").isEmpty()) {
            // A misspelt "method" is better reported as that than as missing.
            auth.allowOnly(withCommonKeys(KEYS.values().stream().flatMap(List::stream)));
        }
        String name = nameIn(auth);
        List<String> keys = KEYS.get(name);
        if (keys == null) {
            throw auth.get("method")
                    .error(Keywords.unknown("method", auth.get("method").text(), KEYS.keySet()));
        }
        Section section = new Section(auth.allowOnly(withCommonKeys(keys.stream())), environment);
        // Not a table of method references: each would cost an idle run the making of a class.
        return switch (name) {
            case "spiffe" -> Spiffe.from(section);
            case "azure_jwt" -> AzureJwt.from(section);
            case "azure_arc" -> AzureArc.from(section);
            case "aws_oidc" -> AwsOidc.from(section);
            case "oidc_jwt", "oidc_oauth2" -> OidcJwt.from(section);
            case "certificate" -> ClientCertificate.from(auth);
            case "client_secret" -> ClientSecret.from(auth);
            default -> throw new IllegalStateException("no reader for the method " + name);
        };
    }

    /** The method's name as the server knows it. */
    public static String nameIn(YamlNode auth) {
        return Ascii.fold(auth.get("method").word());
    }

    private static List<String> withCommonKeys(Stream<String> keys) {
        return Stream.concat(COMMON_KEYS.stream(), keys).distinct().toList();
    }
}
