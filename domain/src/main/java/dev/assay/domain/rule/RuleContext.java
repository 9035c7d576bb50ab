package dev.assay.domain.rule;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.scope.Name;
import dev.assay.domain.scope.Scope;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule may know beside the request itself. */
public interface RuleContext {

    /** The domains of the policy that holds the rule. */
    Scope scope();

    /** The request's SANs, each once, taken apart. A name in the Common Name is among them. */
    List<Name> names();

    /** The Common Name, when it is not a name. */
    @Nullable
    String freeTextCommonName();

    /** Whether the request had a SAN before its Common Name was added. */
    boolean sentWithSan();

    /** Whether the CA that would sign is the one with this id or name. */
    boolean isSignedBy(String idOrName);

    Instant now();

    /** When the newest certificate that this request renews expires; null for a new issuance. */
    @Nullable
    Instant renewedExpiry();

    /** The newest issuances under one of the {@link RateKeys}, newest first: at most {@code limit}, from the period. */
    List<Instant> issued(String key, int periodDays, int limit);

    IdentifierAuthority authority();
}
