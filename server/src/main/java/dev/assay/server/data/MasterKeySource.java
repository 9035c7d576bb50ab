package dev.assay.server.data;

import dev.assay.adapters.pki.MasterKey;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a node's master key is: in the environment, or else in its data directory. CA keys are stored under it. */
public final class MasterKeySource {
    private static final String VARIABLE = "ASSAY_MASTER_KEY";

    private final Path file;
    private final @Nullable String fromEnvironment = System.getenv(VARIABLE);

    public MasterKeySource(DataDirectory data) {
        this.file = data.path().resolve("master.key");
    }

    public static MasterKey read(Path file) {
        return parse(DataDirectory.line(file), file.toString());
    }

    /** The master key, if this node has been given one. */
    public Optional<MasterKey> find() {
        if (fromEnvironment != null) {
            return Optional.of(parse(fromEnvironment, VARIABLE));
        }
        return Files.notExists(file) ? Optional.empty() : Optional.of(read(file));
    }

    /**
     * The key that this node has been given, or else a new one.
     *
     * @param mayCreate false once there are CA keys, which a new master key could never open
     */
    public MasterKey obtain(boolean mayCreate, SecureRandom random) {
        return find().orElseGet(() -> {
            if (!mayCreate) {
                throw new InvalidInputException(file + " is missing, and the database holds CA keys encrypted"
                        + " under it; put the file back, copy it from another node, or set " + VARIABLE);
            }
            keep(MasterKey.generate(random).reveal());
            return read(file);
        });
    }

    /** Gives the directory a copy of that key file, unless it has one. */
    public void adopt(Path other) {
        keep(DataDirectory.line(other));
    }

    /** Names the place from which the key is read. */
    @Override
    public String toString() {
        return fromEnvironment != null ? VARIABLE : file.toString();
    }

    private void keep(String key) {
        DurableFiles.writeIfMissing(file, () -> key + "\n", DurableFiles.PRIVATE);
    }

    private static MasterKey parse(String text, String source) {
        try {
            return MasterKey.parse(new Secret(text));
        } catch (InvalidInputException e) {
            throw e.at(source);
        }
    }
}
