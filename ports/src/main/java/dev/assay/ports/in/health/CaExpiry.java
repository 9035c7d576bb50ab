package dev.assay.ports.in.health;

import dev.assay.ports.in.authority.Authorities;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/** Notices that the CA which signs by default no longer can. */
public final class CaExpiry {
    private final Authorities authorities;
    private final Clock clock;

    public CaExpiry(Authorities authorities, Clock clock) {
        this.authorities = authorities;
        this.clock = clock;
    }

    public Optional<String> ofDefault() {
        Instant end = authorities.current().issuers().byDefault().notAfter();
        return clock.instant().isBefore(end)
                ? Optional.empty()
                : Optional.of("the default CA expired at " + end + "; rotate it, or make another the default");
    }
}
