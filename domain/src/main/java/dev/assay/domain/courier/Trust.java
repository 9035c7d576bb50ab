package dev.assay.domain.courier;

/** What a courier's record pins: the facts that its proof of identity must match. */
public sealed interface Trust permits ClientSecretTrust, CertificateTrust, FederatedTrust {
    AuthMethod method();

    /** The values that would register this trust again. None is a secret. */
    Pins pins();
}
