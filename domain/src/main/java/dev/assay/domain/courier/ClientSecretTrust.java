package dev.assay.domain.courier;

import dev.assay.domain.text.Secret;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A client id and the hash of its secret.
 *
 * @param previousHash the secret before the last rotation, which still works until {@code previousUntil}
 */
public record ClientSecretTrust(
        String clientId,
        String secretHash,
        @Nullable String previousHash,
        @Nullable Instant previousUntil) implements Trust {

    /** Trust in the secret, under a new {@code cour_} id. */
    public static ClientSecretTrust of(Secret secret, SecureRandom random) {
        return new ClientSecretTrust(
                "cour_" + HexFormat.of().toHexDigits(random.nextLong()), secret.hash(), null, null);
    }

    @Override
    public AuthMethod method() {
        return AuthMethod.CLIENT_SECRET;
    }

    @Override
    public Pins pins() {
        return Pins.NONE;
    }

    public boolean accepts(String presentedId, Secret secret, Instant now) {
        boolean overlapping = previousHash != null
                && previousUntil != null
                && now.isBefore(previousUntil)
                && secret.matches(previousHash);
        return clientId.equals(presentedId) && (secret.matches(secretHash) || overlapping);
    }

    /** Trust in a new secret, with the present one accepted until the given time. */
    public ClientSecretTrust rotatedTo(Secret secret, Instant overlapEnd) {
        return new ClientSecretTrust(clientId, secret.hash(), secretHash, overlapEnd);
    }
}
