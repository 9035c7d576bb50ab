package dev.assay.ports.out.store;

/** Counters that grow whenever stored configuration changes, so that what is built from it can be kept till then. */
public interface Revisions {

    /** The kinds of configuration. */
    enum Topic {
        POLICIES,
        AUTHORITIES,
        REVOCATIONS,
        COMPROMISED_KEYS,
        /** Anything that can change what a token stands for. */
        ACCESS
    }

    /** Cheap enough to ask on every request. */
    long current(Topic topic);
}
