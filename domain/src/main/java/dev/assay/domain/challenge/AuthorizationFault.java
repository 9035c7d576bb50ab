package dev.assay.domain.challenge;

import dev.assay.domain.text.Ascii;

/** Why an authorization cannot be used to issue. */
public enum AuthorizationFault {
    NO_CHALLENGES("the authorization has no challenges"),
    NOT_SOLVED("no challenge of the authorization is valid"),
    CHALLENGE_DISABLED("the authorization was solved with a challenge type that is no longer enabled"),
    CHALLENGE_NOT_APPLICABLE("the authorization was solved with a challenge type that cannot prove its identifier");

    private final String message;

    AuthorizationFault(String message) {
        this.message = message;
    }

    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
