package dev.assay.server.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.text.TextFile;
import dev.assay.domain.certificate.ParsedCertificate;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Secret;
import dev.assay.server.cli.PkiFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A node's directory. Whatever it makes, it makes only when missing: a file that exists is kept. */
public record DataDirectory(Path path) {
    /** Where commands look unless told otherwise. */
    public static final String DEFAULT = "assay-data";

    private static final int SMALL_FILE = 64 * TextFile.KIB;
    private static final int LARGEST_FILE = 256 * TextFile.MIB;
    private static final String NODE_ID = "node.id";
    private static final int SHORTEST_TOKEN = 32;

    /** The directory that a flag names, or else {@code ASSAY_DATA}, or else the default. */
    public static DataDirectory named(@Nullable Path flag) {
        String variable = System.getenv().getOrDefault("ASSAY_DATA", "");
        return new DataDirectory(flag != null ? flag : Path.of(variable.isEmpty() ? DEFAULT : variable));
    }

    public Path config() {
        return path.resolve("assay.yaml");
    }

    public Path blockList() {
        return path.resolve("blocklist.yaml");
    }

    public Path root() {
        return path.resolve("root.pem");
    }

    public Path adminTokenFile() {
        return path.resolve("admin.token");
    }

    /** Holds the URL at which the running server can be reached from this host. */
    public Path address() {
        return path.resolve("server.url");
    }

    /** Creates the directory if need be, and keeps other servers out of it until the channel is closed. */
    public FileChannel claim() {
        try {
            Files.createDirectories(path, DurableFiles.mode(path, "rwx------"));
            FileChannel channel =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw RefusedException.conflict("the data directory " + path
                        + " is in use by another Assay server; stop that one, or name another directory with --data");
            }
            return channel;
        } catch (IOException e) {
            throw DurableFiles.failure(path, "cannot be used as the data directory", e);
        }
    }

    /** Writes the starter file of the same name, unless the file exists. */
    public void provide(Path file) {
        DurableFiles.writeIfMissing(file, () -> starter(file.getFileName().toString()), DurableFiles.PUBLIC);
    }

    public void provideRoot(String pem) {
        DurableFiles.writeIfMissing(root(), () -> pem, DurableFiles.PUBLIC);
    }

    /** Tells this node from others that share its database. */
    public String nodeId() {
        return keep(path.resolve(NODE_ID), () -> UUID.randomUUID() + "\n", DurableFiles.PUBLIC);
    }

    /** Deleting the file and starting again makes a new token, and ends the old one. */
    public Secret adminToken(SecureRandom random) {
        String token = keep(
                adminTokenFile(), () -> Secret.generate("assay_admin_", random).reveal() + "\n", DurableFiles.PRIVATE);
        if (token.length() < SHORTEST_TOKEN) {
            throw new InvalidInputException(adminTokenFile() + ": a token needs at least " + SHORTEST_TOKEN
                    + " characters; delete the file to have one made");
        }
        return new Secret(token);
    }

    /**
     * Refuses a directory that belongs to another CA, whose clients would trust nothing that this one signs.
     *
     * @param holder names where the roots come from
     */
    public void requireRootAmong(List<Bytes> roots, String holder) {
        if (Files.exists(root()) && Collections.disjoint(roots, PkiFiles.read(root(), DataDirectory::certificatesIn))) {
            throw RefusedException.conflict(root() + " is the root of a CA that " + holder + " does not hold. Name that"
                    + " CA's database, move it with 'assay backup' and 'assay restore', or use a new data directory");
        }
    }

    /** The files that a backup carries. The master key and the administrator's token are not among them. */
    public List<Path> worthBackingUp() {
        return List.of(config(), blockList(), root(), path.resolve(NODE_ID));
    }

    /** Those of {@link #worthBackingUp} that exist, by name, as they were saved. */
    public Map<String, Bytes> backedUpFiles() {
        return worthBackingUp().stream()
                .filter(Files::exists)
                .collect(Collectors.toMap(
                        file -> file.getFileName().toString(), file -> Bytes.of(TextFile.bytes(file, LARGEST_FILE))));
    }

    /** The text of one of the files that a first start begins with. */
    public static String starter(String name) {
        try (InputStream in = requireNonNull(DataDirectory.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The content of a one-line file. */
    public static String line(Path file) {
        return TextFile.read(file, SMALL_FILE).strip();
    }

    /** The DER of each certificate in a saved file. */
    public static List<Bytes> certificatesIn(byte[] saved) {
        return new SavedPki()
                .readCertificates(saved).stream().map(ParsedCertificate::der).toList();
    }

    private static String keep(Path file, Supplier<String> content, String permissions) {
        DurableFiles.writeIfMissing(file, content, permissions);
        return line(file);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
