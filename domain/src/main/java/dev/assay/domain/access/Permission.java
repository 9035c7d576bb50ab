package dev.assay.domain.access;

/** What a caller may do beyond placing and reading its own orders. */
public enum Permission {
    /** See everyone's orders and certificates, and the policies. */
    OVERSEE("see other requesters' records"),
    MANAGE_POLICIES("change policies"),
    /** Manage couriers and CAs, and revoke any certificate. */
    MANAGE_PKI("manage couriers, CAs and others' certificates"),
    /** Manage the organisation itself, and read the audit log. */
    ADMINISTER("administer the server");

    private final String activity;

    Permission(String activity) {
        this.activity = activity;
    }

    /** Completes "may not ...". */
    public String activity() {
        return activity;
    }
}
