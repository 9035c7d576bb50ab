package dev.assay.conformance.durability;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** An H2 file layer that knows what a loss of power would leave: the file as it was at the last sync. */
public final class VolatileDisk extends FilePathWrapper {
    private static final Map<Path, Platter> PLATTERS = new ConcurrentHashMap<>();

    static {
        FilePath.register(new VolatileDisk());
    }

    /** The disk under one data directory. */
    static final class Platter {
        private final Path directory;
        private byte[] synced = new byte[0];

        /** When false, a sync returns without having done anything. */
        volatile boolean honest = true;

        /** The first sync after this text has been written fails. */
        volatile String failSyncOf;

        volatile Duration writeTime = Duration.ZERO;

        /** Is given what the disk holds after each sync. */
        volatile Consumer<byte[]> onSync = content -> {};

        private Platter(Path directory) {
            this.directory = directory;
        }

        String url() {
            return "jdbc:h2:volatile:" + directory.resolve("assay");
        }

        /** Lays out, in a new directory, what would be found if the power failed now. */
        synchronized Path afterPowerLoss(Path target) throws IOException {
            Files.write(Files.createDirectory(target).resolve("assay.mv.db"), synced);
            if (Files.exists(directory.resolve("master.key"))) {
                Files.copy(directory.resolve("master.key"), target.resolve("master.key"));
            }
            return target;
        }
    }

    static Platter under(Path directory) {
        return PLATTERS.computeIfAbsent(directory, Platter::new);
    }

    @Override
    public String getScheme() {
        return "volatile";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        Path file = Path.of(getBase().toString());
        return new Channel(file, getBase().open(mode), under(file.getParent()));
    }

    private static final class Channel extends FileBaseDefault {
        private final Path file;
        private final FileChannel cache;
        private final Platter platter;

        Channel(Path file, FileChannel cache, Platter platter) {
            this.file = file;
            this.cache = cache;
            this.platter = platter;
        }

        @Override
        public void force(boolean metaData) throws IOException {
            synchronized (platter) {
                byte[] written = Files.readAllBytes(file);
                if (platter.failSyncOf != null
                        && new String(written, StandardCharsets.ISO_8859_1).contains(platter.failSyncOf)) {
                    platter.failSyncOf = null;
                    throw new IOException("Input/output error");
                }
                if (platter.honest) {
                    platter.synced = written;
                    platter.onSync.accept(written);
                }
            }
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Like a real disk, it serves calls side by side.
        public int write(ByteBuffer source, long position) throws IOException {
            Customers.pause(platter.writeTime);
            synchronized (platter) {
                return cache.write(source, position);
            }
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            synchronized (platter) {
                cache.truncate(size);
            }
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Like a real disk, it serves calls side by side.
        public int read(ByteBuffer target, long position) throws IOException {
            return cache.read(target, position);
        }

        @Override
        public long size() throws IOException {
            return cache.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return cache.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            cache.close();
        }
    }
}
