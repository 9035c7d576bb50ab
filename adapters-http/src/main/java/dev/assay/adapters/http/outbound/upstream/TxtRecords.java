package dev.assay.adapters.http.outbound.upstream;

/** Changes TXT records in the DNS. Names end with a dot, and every failure is a {@link PeerException}. */
public interface TxtRecords {
    /** Adds the value beside any others that the name has. */
    void add(String name, String value);

    void remove(String name, String value);
}
