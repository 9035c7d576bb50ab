package dev.assay.domain.decision;

import dev.assay.domain.request.Issuer;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The CAs that could sign.
 *
 * @param anyExists whether a CA that is not listed is taken to exist, under the same id and name
 */
public record Issuers(List<Issuer> all, Issuer byDefault, boolean anyExists) {

    /** RFC 5280's date for "no expiry". */
    private static final Instant NEVER = Instant.parse("9999-12-31T23:59:59Z");

    public Issuers {
        all = List.copyOf(all);
    }

    public Issuers(List<Issuer> all, Issuer byDefault) {
        this(all, byDefault, false);
    }

    /** For checks without a server: every CA exists, and the default one has this id and name, or else "default". */
    public static Issuers assuming(@Nullable String idAndName) {
        Issuer byDefault = imagined(idAndName == null ? "default" : idAndName);
        return new Issuers(List.of(byDefault), byDefault, true);
    }

    /** The CA with this id, or else the one with this name. */
    public @Nullable Issuer find(String idOrName) {
        Issuer named = null;
        for (Issuer issuer : all) {
            if (issuer.id().equals(idOrName)) {
                return issuer;
            }
            if (named == null && issuer.name().equals(idOrName)) {
                named = issuer;
            }
        }
        return named == null && anyExists ? imagined(idOrName) : named;
    }

    static Issuer imagined(String idAndName) {
        return new Issuer(idAndName, idAndName, NEVER);
    }
}
