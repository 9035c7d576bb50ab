package dev.assay.courier.config;

import dev.assay.courier.host.Hook;
import dev.assay.domain.request.OrderOptions;
import org.jspecify.annotations.Nullable;

/**
 * One certificate to keep current.
 *
 * @param name what messages and the command line call it
 */
public record CertificateSettings(
        String name,
        Wanted wanted,
        OrderOptions options,
        @Nullable Integer renewBeforeDays,
        boolean reuseKey,
        boolean checkRevocation,
        OutputSettings output,
        @Nullable Hook onSuccess,
        @Nullable Hook onFailure) {}
