package dev.assay.domain.challenge;

import dev.assay.domain.text.InvalidInputException;

/** No challenge can be offered for an identifier. */
public final class NoChallengeException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final boolean unsupportedIdentifier;

    NoChallengeException(String message, boolean unsupportedIdentifier) {
        super(message);
        this.unsupportedIdentifier = unsupportedIdentifier;
    }

    /** True when the identifier's type is unknown; false when the types that apply to it are all disabled. */
    public boolean isUnsupportedIdentifier() {
        return unsupportedIdentifier;
    }
}
