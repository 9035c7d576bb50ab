package dev.assay.adapters.http.portal.frame;

import dev.assay.domain.text.InvalidInputException;

/** Wrong input, with the form field that holds it. */
public final class WrongFieldException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public WrongFieldException(String field, String message) {
        super(message);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
