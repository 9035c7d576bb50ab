package dev.assay.ports.in.backup;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.pki.Sealer;
import dev.assay.ports.out.store.AuditLog;
import dev.assay.ports.out.store.Backups;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Hands an administrator a copy of everything but the master key. */
public final class TakeBackup {
    /** A sealed empty value, by which a restore can tell the right master key before it changes anything. */
    public static final String KEY_CHECK = "master-key.check";

    private final Backups backups;
    private final Supplier<Map<String, Bytes>> nodeFiles;
    private final Sealer sealer;
    private final AuditLog audit;
    private final Clock clock;

    public TakeBackup(
            Backups backups, Supplier<Map<String, Bytes>> nodeFiles, Sealer sealer, AuditLog audit, Clock clock) {
        this.backups = backups;
        this.nodeFiles = nodeFiles;
        this.sealer = sealer;
        this.audit = audit;
        this.clock = clock;
    }

    /** Asks for the stream only once nothing is left that could refuse. */
    public void write(Requester caller, Supplier<OutputStream> out) {
        caller.require(Permission.ADMINISTER);
        Map<String, Bytes> files = new TreeMap<>(nodeFiles.get());
        files.put(KEY_CHECK, sealer.seal(Bytes.of(new byte[0]), KEY_CHECK));
        Instant now = clock.instant();
        audit.append(AuditEvent.of(now, caller.party(), "backup.taken", "", ""));
        backups.write(now, files, out.get());
    }
}
