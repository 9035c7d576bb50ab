package dev.assay.domain.text;

import org.jspecify.annotations.Nullable;

/** Input that a user must correct. The message names the cause and the place, and is safe to show to them. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The same fault, with a place (a file, a line or a field) put in front. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(place + ": " + getMessage(), this);
    }
}
