package dev.assay.ports.out.pki;

import dev.assay.domain.text.Secret;
import org.jspecify.annotations.Nullable;

/** A slow, salted hash for passwords that people choose. */
public interface PasswordHasher {
    /** The hash with its salt and parameters, so that they can change without locking anyone out. */
    String hash(Secret password);

    /** With no stored hash the answer is false, and takes as long as any other. */
    boolean matches(Secret password, @Nullable String stored);
}
