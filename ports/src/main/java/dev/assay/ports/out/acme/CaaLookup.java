package dev.assay.ports.out.acme;

import dev.assay.domain.acme.CaaRecord;
import java.util.List;

/** Reads CAA records from DNS. */
@FunctionalInterface
public interface CaaLookup {
    /**
     * The records of exactly that name, or of what it is an alias for.
     *
     * @throws AcmeException when DNS gives no certain answer
     */
    List<CaaRecord> recordsAt(String name);
}
