package dev.assay.courier.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Each visible file is a symbolic link through {@code current}, so renaming that one link switches them all. */
final class LinkSwitch implements Switch {
    private static final String SET_PREFIX = "set-";

    private final Path directory;
    private final Path state;
    private final Path current;
    private final Path previous;

    LinkSwitch(Path directory, Path state) {
        this.directory = directory;
        this.state = state;
        current = state.resolve("current");
        previous = state.resolve("previous");
    }

    @Override
    public void to(Path staged) throws IOException {
        Set<String> names = new TreeSet<>();
        Disk.list(staged).forEach(file -> names.add(String.valueOf(file.getFileName())));
        if (names.stream().anyMatch(this::isForeign) || Files.isDirectory(current, LinkOption.NOFOLLOW_LINKS)) {
            adopt(names);
        }
        Path set = newSet();
        Disk.rename(staged, set);
        linkThroughCurrent(names);
        if (Files.exists(current)) {
            point(previous, Files.readSymbolicLink(current));
        }
        point(current, state.relativize(set));
        recover();
    }

    @Override
    public void recover() throws IOException {
        for (Path entry : Disk.list(state)) {
            if (String.valueOf(entry.getFileName()).startsWith(SET_PREFIX)
                    && !leadsTo(current, entry)
                    && !leadsTo(previous, entry)) {
                Disk.delete(entry);
            }
        }
        for (Path entry : Disk.list(directory)) {
            if (Files.isSymbolicLink(entry) && !Files.exists(entry) && isLinked(String.valueOf(entry.getFileName()))) {
                Files.delete(entry);
            }
        }
    }

    /** Copies files that something else put here into a set of their own, so that linking them changes no content. */
    private void adopt(Set<String> names) throws IOException {
        Path set = Disk.createDirectories(newSet());
        for (String name : names) {
            if (Files.exists(directory.resolve(name))) {
                Disk.copy(directory.resolve(name), set.resolve(name));
            }
        }
        Disk.sync(set);
        point(current, state.relativize(set));
    }

    private void linkThroughCurrent(Set<String> names) throws IOException {
        for (String name : names) {
            if (!isLinked(name)) {
                point(directory.resolve(name), throughCurrent(name));
            }
        }
    }

    private void point(Path link, Path target) throws IOException {
        Path temporary = state.resolve("link.tmp");
        Files.deleteIfExists(temporary);
        Files.createSymbolicLink(temporary, target);
        if (link.startsWith(state) && Files.isDirectory(link, LinkOption.NOFOLLOW_LINKS)) {
            // A copy that followed links has left a real directory, which no rename can replace.
            Disk.rename(link, newSet());
        }
        Disk.rename(temporary, link);
    }

    private boolean isForeign(String name) {
        return Files.exists(directory.resolve(name)) && !isLinked(name);
    }

    private boolean isLinked(String name) {
        try {
            return Files.readSymbolicLink(directory.resolve(name)).equals(throughCurrent(name));
        } catch (IOException noLink) {
            return false;
        }
    }

    private Path throughCurrent(String name) {
        return directory.relativize(current).resolve(name);
    }

    private Path newSet() {
        return state.resolve(SET_PREFIX + UUID.randomUUID());
    }

    private static boolean leadsTo(Path link, Path set) throws IOException {
        return Files.exists(link) && Files.isSameFile(link, set);
    }
}
