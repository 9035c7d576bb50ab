package dev.assay.ports.out.acme;

import dev.assay.domain.text.Bytes;
import java.util.Optional;

/** Reads the key identifiers of certificates. */
@FunctionalInterface
public interface KeyIdentifiers {
    /** The keyIdentifier of the DER certificate's authority key identifier, if it has one. */
    Optional<Bytes> ofAuthority(Bytes certificate);
}
