package dev.assay.domain.user;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;

/** What a chosen password must be. Length is the only demand, as NIST SP 800-63B advises. */
public final class Passwords {
    public static final int MIN_LENGTH = 12;
    public static final int MAX_LENGTH = 1024;

    private Passwords() {}

    public static Secret checked(Secret password) {
        long length = password.reveal().codePoints().count();
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw new InvalidInputException("a password needs %d to %d characters".formatted(MIN_LENGTH, MAX_LENGTH));
        }
        return password;
    }
}
