package dev.assay.ports.out.store;

import dev.assay.domain.audit.AuditEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Policies, with every version kept. */
public interface PolicyStore {

    /** The policies that existed at the revision, by name. */
    List<PolicyVersion> asOf(long revision);

    /** Every version of the policy, newest first. */
    List<PolicyVersion> history(String name);

    /**
     * Adds a version for each change, all or nothing.
     *
     * @param basedOn the revision from which the changes were worked out
     * @return false, with nothing changed, when that is no longer the newest revision
     */
    boolean save(long basedOn, List<Change> changes);

    /** A new source for a policy, or null to delete it. The event gives the version its author and time. */
    record Change(String name, @Nullable String source, AuditEvent event) {}
}
