package dev.assay.domain.rule;

import static java.util.Objects.requireNonNull;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.request.San;
import dev.assay.domain.scope.Domains;
import dev.assay.domain.scope.Name;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys under which certificates are counted for rate limits. They are stored, so their form must not change. */
public final class RateKeys {

    private static final String NAME = "name:";
    private static final String DOMAIN = "domain:";

    private static final Map<San.Kind, String> PREFIXES = new EnumMap<>(San.Kind.class);

    static {
        for (San.Kind kind : San.Kind.values()) {
            PREFIXES.put(kind, NAME + kind + ":");
        }
    }

    private RateKeys() {}

    /** As in {@code name:dns:www.example.com}. */
    public static String ofName(Name name) {
        return requireNonNull(PREFIXES.get(name.kind())).concat(name.value());
    }

    /** As in {@code domain:example.com}; null for a name that has no registered domain. */
    public static @Nullable String ofRegisteredDomain(Name name, IdentifierAuthority authority) {
        String domain = name.domain();
        String registered =
                domain == null ? null : authority.registeredDomain(name.isWildcard() ? Domains.parent(domain) : domain);
        return registered == null ? null : DOMAIN + registered;
    }

    /** The name or domain that the key counts. */
    static String subjectOf(String key) {
        return key.substring(key.startsWith(NAME) ? key.indexOf(':', NAME.length()) + 1 : DOMAIN.length());
    }
}
