package dev.assay.ports.out.pki;

import dev.assay.domain.text.Bytes;

/** Authenticates a message under a shared key. Safe for concurrent use. */
public interface MessageMac {
    byte[] of(Bytes key, byte[] message);
}
