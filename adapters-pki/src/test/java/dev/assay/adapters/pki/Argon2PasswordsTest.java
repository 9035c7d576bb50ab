package dev.assay.adapters.pki;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.domain.text.Secret;
import java.security.SecureRandom;
import org.junit.jupiter.api.Test;

class Argon2PasswordsTest {
    private final Argon2Passwords hasher = new Argon2Passwords(new SecureRandom());

    @Test
    void aPasswordMatchesOnlyItsOwnSaltedHash() {
        Secret password = new Secret("caf\u00e9 on the corner");
        String stored = hasher.hash(password);

        assertThat(stored).startsWith("$argon2id$v=19$m=19456,t=2,p=1$").isNotEqualTo(hasher.hash(password));
        assertThat(hasher.matches(new Secret("cafe\u0301 on the corner"), stored))
                .isTrue();
        assertThat(hasher.matches(new Secret("cafe on the corner"), stored)).isFalse();
        assertThat(hasher.matches(password, null)).isFalse();
    }

    /** A vector of the Argon2 reference implementation, whose cost is not ours. */
    @Test
    void aHashCarriesItsOwnCost() {
        assertThat(hasher.matches(
                        new Secret("password"),
                        "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4"))
                .isTrue();
    }
}
