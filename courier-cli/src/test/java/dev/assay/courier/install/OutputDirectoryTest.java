package dev.assay.courier.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.assay.courier.host.CourierException;
import dev.assay.courier.host.Host;
import dev.assay.courier.host.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Owners, access control lists and a full disk are tried on a file system in memory, which needs no privilege. */
class OutputDirectoryTest {
    private static final Configuration UNIX =
            Configuration.unix().toBuilder().setAttributeViews("posix").build();
    private static final Configuration WINDOWS = Configuration.windows().toBuilder()
            .setAttributeViews("basic", "acl")
            .build();

    private static OutputDirectory lock(Path directory, boolean windows) {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        return OutputDirectory.lock(
                directory,
                new Host(Map.of(), windows, "host", Clock.systemUTC(), time -> {}),
                new Report(nowhere, nowhere, false));
    }

    private static void install(Path directory, boolean windows, String version, Access access) {
        try (OutputDirectory output = lock(directory, windows)) {
            output.install(List.of(
                    OutputFile.text("key.pem", version, true, access),
                    OutputFile.text("cert.pem", version, false, access)));
        }
    }

    private static List<String> pair(Path directory) throws IOException {
        return List.of(Files.readString(directory.resolve("key.pem")), Files.readString(directory.resolve("cert.pem")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDiskThatFillsAtAnyPointLeavesAPair(boolean windows) throws IOException {
        Set<List<String>> outcomes = new HashSet<>();
        for (int blocks = 2; blocks <= 7; blocks++) {
            try (FileSystem disk = Jimfs.newFileSystem((windows ? WINDOWS : UNIX)
                    .toBuilder().setBlockSize(4).setMaxSize(4L * blocks).build())) {
                Path directory = disk.getPath("web").toAbsolutePath();
                install(directory, windows, "old", Access.UNCHANGED);
                String expected = "new";
                try {
                    install(directory, windows, "new", Access.UNCHANGED);
                } catch (CourierException full) {
                    expected = "old";
                }
                assertThat(pair(directory)).containsExactly(expected, expected);
                outcomes.add(pair(directory));
            }
        }
        assertThat(outcomes).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void takesOverPlainFilesAndKeepsOnlyThePreviousSet(boolean windows, @TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("key.pem"), "theirs");
        Files.writeString(directory.resolve("cert.pem"), "theirs");
        install(directory, windows, "1", Access.UNCHANGED);
        assertThat(pair(directory.resolve(".courier/previous"))).containsOnly("theirs");
        install(directory, windows, "2", Access.UNCHANGED);
        assertThat(pair(directory)).containsOnly("2");
        assertThat(pair(directory.resolve(".courier/previous"))).containsOnly("1");
        try (Stream<Path> all = Files.walk(directory)) {
            assertThat(all.filter(file -> file.endsWith("key.pem") && !Files.isSymbolicLink(file)))
                    .hasSize(2);
        }
    }

    @Test
    void withoutLinksTheNextRunFinishesAnInterruptedSwitch(@TempDir Path directory) throws IOException {
        install(directory, true, "old", Access.UNCHANGED);
        Files.writeString(directory.resolve("cert.pem"), "new");
        Files.writeString(
                Files.createDirectory(directory.resolve(".courier/next")).resolve("key.pem"), "new");
        lock(directory, true).close();
        assertThat(pair(directory)).containsOnly("new");
    }

    @Test
    void withoutLinksAFileThatCannotBeReplacedUndoesTheSwitch(@TempDir Path directory) throws IOException {
        install(directory, true, "old", Access.UNCHANGED);
        Path staged = Files.createDirectory(directory.resolve(".courier/staging"));
        Files.writeString(staged.resolve("cert.pem"), "new");
        // No rename puts a directory over a file, just as none replaces a file that is open on Windows.
        Files.createDirectory(staged.resolve("key.pem"));
        assertThatThrownBy(() -> new JournalSwitch(directory, directory.resolve(".courier")).to(staged))
                .isInstanceOf(IOException.class);
        lock(directory, true).close();
        assertThat(pair(directory)).containsOnly("old");
    }

    @Test
    void ownerGroupAndModeAreSetAndThenKept() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(UNIX)) {
            UserPrincipalLookupService accounts = disk.getUserPrincipalLookupService();
            Access access = new Access(
                    accounts.lookupPrincipalByName("www"),
                    accounts.lookupPrincipalByGroupName("tls"),
                    Access.parseMode("640"));
            install(disk.getPath("/web"), false, "1", access);
            install(disk.getPath("/web"), false, "2", Access.UNCHANGED);
            PosixFileAttributes key = Files.readAttributes(disk.getPath("/web/key.pem"), PosixFileAttributes.class);
            assertThat(new Access(key.owner(), key.group(), key.permissions())).isEqualTo(access);
        }
    }

    @Test
    void onWindowsTheKeyIsForTheOwnerAndTheGroupMayOnlyRead() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(WINDOWS)) {
            Path key = disk.getPath("C:\\web\\key.pem");
            install(key.getParent(), true, "1", Access.UNCHANGED);
            assertThat(acl(key)).extracting(AclEntry::principal).containsExactly(Files.getOwner(key));
            install(
                    key.getParent(),
                    true,
                    "2",
                    new Access(
                            null, disk.getUserPrincipalLookupService().lookupPrincipalByGroupName("IIS_IUSRS"), null));
            install(key.getParent(), true, "3", Access.UNCHANGED);
            assertThat(acl(key)).hasSize(2);
            assertThat(acl(key).get(1).principal().getName()).isEqualTo("IIS_IUSRS");
            assertThat(acl(key).get(1).permissions())
                    .contains(AclEntryPermission.READ_DATA)
                    .doesNotContain(AclEntryPermission.WRITE_DATA);
        }
    }

    private static List<AclEntry> acl(Path file) throws IOException {
        return Files.getFileAttributeView(file, AclFileAttributeView.class).getAcl();
    }
}
