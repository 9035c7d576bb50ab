package dev.assay.domain.courier;

import dev.assay.domain.text.Printable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a JWT says.
 *
 * @param tenant Entra's {@code tid}
 * @param objectId Entra's {@code oid}
 */
public record Claims(
        @Nullable String issuer,
        @Nullable String subject,
        List<String> audiences,
        @Nullable Instant expires,
        @Nullable Instant notBefore,
        @Nullable String tenant,
        @Nullable String objectId) {
    private static final Duration SKEW = Duration.ofSeconds(60);

    public Claims {
        audiences = List.copyOf(audiences);
    }

    /** Refuses a token that is for another service, or for another time. */
    void requireFor(String audience, Instant now) {
        if (!audiences.contains(audience)) {
            throw new BadProofException("wrong audience: %s, where the record has %s"
                    .formatted(Printable.quoted(String.join(", ", audiences)), Printable.quoted(audience)));
        }
        if (expires == null) {
            throw new BadProofException("the token has no expiry");
        }
        if (!now.minus(SKEW).isBefore(expires)) {
            throw new BadProofException("the token expired at " + expires);
        }
        if (notBefore != null && now.plus(SKEW).isBefore(notBefore)) {
            throw new BadProofException("the token is not valid before " + notBefore);
        }
    }
}
