package dev.assay.courier.auth;

import dev.assay.courier.host.Hook;
import org.jspecify.annotations.Nullable;

/**
 * The {@code auth} section.
 *
 * @param name the method's name
 */
public record AuthSettings(
        String uuid,
        String name,
        AuthMethod method,
        @Nullable Hook onFailure) {}
