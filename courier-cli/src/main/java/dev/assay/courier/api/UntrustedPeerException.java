package dev.assay.courier.api;

/** A peer's TLS certificate is not trusted, which trying again would not change. The message is the runtime's reason. */
final class UntrustedPeerException extends Exception {
    private static final long serialVersionUID = 1L;

    UntrustedPeerException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
