package dev.assay.server.data;

import dev.assay.domain.audit.AuditCheckpoint;
import dev.assay.domain.audit.AuditLink;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.store.CheckpointCopy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;

/** The newest audit checkpoint as one line: the entry's number, its hash, the time in milliseconds, the signature. */
public final class CheckpointFile implements CheckpointCopy {
    private final Path file;

    public CheckpointFile(DataDirectory data) {
        this.file = data.path().resolve("audit.checkpoint");
    }

    @Override
    public Optional<AuditCheckpoint> read() {
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        String[] words = DataDirectory.line(file).split("\\s+", -1);
        String damaged = file + " is damaged: it should hold a number, a hash, a time and a signature";
        if (words.length != 4) {
            throw new InvalidInputException(damaged);
        }
        try {
            return Optional.of(new AuditCheckpoint(
                    new AuditLink(Long.parseLong(words[0]), words[1]),
                    Instant.ofEpochMilli(Long.parseLong(words[2])),
                    Bytes.of(Base64.getDecoder().decode(words[3]))));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(damaged, e);
        }
    }

    @Override
    public void write(AuditCheckpoint checkpoint) {
        String line = String.join(
                " ",
                Long.toString(checkpoint.sequence()),
                checkpoint.link().hash(),
                Long.toString(checkpoint.signedAt().toEpochMilli()),
                Base64.getEncoder().encodeToString(checkpoint.signature().toArray()));
        DurableFiles.write(file, line + "\n", DurableFiles.PUBLIC);
    }
}
