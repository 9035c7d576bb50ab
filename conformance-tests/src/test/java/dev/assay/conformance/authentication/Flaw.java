package dev.assay.conformance.authentication;

/** What can be wrong with a token, and what the audit log must then say. */
enum Flaw {
    AUDIENCE("wrong audience"),
    SUBJECT("wrong (subject|object id)"),
    ISSUER("wrong issuer"),
    KEY("signature is not by the issuer's key"),
    ALG_NONE("not a signed JWT"),
    ALG_HMAC("algorithm \"HS256\" is not allowed"),
    EXPIRED("token expired"),
    NO_EXPIRY("no expiry"),
    NOT_YET_VALID("not valid before");

    final String reason;

    Flaw(String reason) {
        this.reason = reason;
    }
}
