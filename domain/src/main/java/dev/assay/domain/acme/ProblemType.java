package dev.assay.domain.acme;

import dev.assay.domain.text.Keywords;

/** The error types of RFC 8555, section 6.7, and RFC 9773. Each prints as its whole URN. */
public enum ProblemType {
    ACCOUNT_DOES_NOT_EXIST("accountDoesNotExist"),
    ALREADY_REPLACED("alreadyReplaced"),
    ALREADY_REVOKED("alreadyRevoked"),
    BAD_CSR("badCSR"),
    BAD_NONCE("badNonce"),
    BAD_PUBLIC_KEY("badPublicKey"),
    BAD_REVOCATION_REASON("badRevocationReason"),
    BAD_SIGNATURE_ALGORITHM("badSignatureAlgorithm"),
    CAA("caa"),
    COMPOUND("compound"),
    CONNECTION("connection"),
    DNS("dns"),
    EXTERNAL_ACCOUNT_REQUIRED("externalAccountRequired"),
    INCORRECT_RESPONSE("incorrectResponse"),
    INVALID_CONTACT("invalidContact"),
    MALFORMED("malformed"),
    ORDER_NOT_READY("orderNotReady"),
    RATE_LIMITED("rateLimited"),
    REJECTED_IDENTIFIER("rejectedIdentifier"),
    SERVER_INTERNAL("serverInternal"),
    TLS("tls"),
    UNAUTHORIZED("unauthorized"),
    UNSUPPORTED_CONTACT("unsupportedContact");

    private final String urn;

    ProblemType(String name) {
        this.urn = "urn:ietf:params:acme:error:" + name;
    }

    public static ProblemType parse(String urn) {
        return Keywords.parse(ProblemType.class, "problem type", urn);
    }

    /** The exception that refuses a request with this type. */
    public AcmeException because(String detail) {
        return new AcmeException(Problem.of(this, detail));
    }

    @Override
    public String toString() {
        return urn;
    }
}
