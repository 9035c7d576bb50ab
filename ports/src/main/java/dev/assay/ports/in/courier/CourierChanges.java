package dev.assay.ports.in.courier;

import dev.assay.domain.access.Networks;
import dev.assay.domain.courier.AuthMethod;
import dev.assay.domain.courier.Pins;
import dev.assay.domain.grant.Grants;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an administrator says about a courier. A null leaves the present value, or for a new courier the default.
 *
 * @param pins laid over the present ones, unless the method changes
 */
public record CourierChanges(
        @Nullable Grants grants,
        @Nullable AuthMethod method,
        Pins pins,
        @Nullable Networks sources,
        @Nullable Boolean enabled) {
    /** For the audit log. */
    @Override
    public String toString() {
        return Stream.of(
                        Objects.toString(method, ""),
                        pins.toString(),
                        grants == null ? "" : "grants " + grants.entries(),
                        sources == null ? "" : "sources " + sources.entries(),
                        enabled == null ? "" : enabled ? "enabled" : "disabled")
                .filter(change -> !change.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
