package dev.assay.ports.out.store;

import dev.assay.domain.text.Bytes;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Map;

/** Copies everything that is stored. */
public interface Backups {
    /** Writes one archive that holds the files and all tables as of one moment. */
    void write(Instant now, Map<String, Bytes> files, OutputStream out);
}
