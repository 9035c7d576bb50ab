package dev.assay.domain.courier;

/** What a courier's record pins: the facts that its proof of identity must match. */
public sealed interface Trust permits ClientSecretTrust {

    AuthMethod method();
}
