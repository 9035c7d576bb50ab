package dev.assay.domain.decision;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.request.San;
import dev.assay.domain.rule.RateKeys;
import dev.assay.domain.scope.Name;
import java.util.List;

/**
 * A question about past issuance: the newest {@code limit} certificates under a key, within the last {@code periodDays}.
 *
 * @param key as in {@code name:dns:www.example.com} or {@code domain:example.com}
 */
public record RateCounter(String key, int periodDays, int limit) {

    /** The keys under which a certificate with this name counts: its own, and its registered domain's if it has one. */
    public static List<String> keysOf(San san, IdentifierAuthority authority) {
        Name name = Name.of(san);
        String shared = RateKeys.ofRegisteredDomain(name, authority);
        return shared == null ? List.of(RateKeys.ofName(name)) : List.of(RateKeys.ofName(name), shared);
    }
}
