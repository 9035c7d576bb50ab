package dev.assay.courier.install;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may read a file, as POSIX permissions or as a Windows access control list. What is null is taken over from the
 * file that is being replaced; with none, a secret file is for its owner alone.
 */
public record Access(
        @Nullable UserPrincipal owner,
        @Nullable GroupPrincipal group,
        @Nullable Set<PosixFilePermission> mode) {
    public static final Access UNCHANGED = new Access(null, null, null);
    static final Set<PosixFilePermission> OWNER_ONLY = Set.copyOf(PosixFilePermissions.fromString("rw-------"));

    private static final Set<PosixFilePermission> PUBLIC = Set.copyOf(PosixFilePermissions.fromString("rw-r--r--"));
    private static final Set<AclEntryPermission> READ = Set.of(
            AclEntryPermission.READ_DATA,
            AclEntryPermission.READ_ATTRIBUTES,
            AclEntryPermission.READ_NAMED_ATTRS,
            AclEntryPermission.READ_ACL,
            AclEntryPermission.SYNCHRONIZE);

    /** Reads a mode in octal, such as {@code 0640}. */
    public static Set<PosixFilePermission> parseMode(String octal) {
        if (!octal.matches("(0o?)?[0-7]{3}")) {
            throw new InvalidInputException(Printable.quoted(octal) + " is not a mode in octal, such as 0640");
        }
        int bits = Integer.parseInt(octal.substring(octal.length() - 3), 8);
        StringBuilder letters = new StringBuilder("rwxrwxrwx");
        for (int i = 0; i < letters.length(); i++) {
            if ((bits & (0400 >> i)) == 0) {
                letters.setCharAt(i, '-');
            }
        }
        if ((bits & 0400) == 0 || (bits & 0002) != 0) {
            throw new InvalidInputException(
                    "the mode " + octal + " must let the owner read, and not let everyone write");
        }
        return PosixFilePermissions.fromString(letters.toString());
    }

    /** Stays the same as long as the settings do. */
    public String description() {
        return owner + " " + group + " " + (mode == null ? "" : PosixFilePermissions.toString(mode));
    }

    /** The mode is for files that hold the key; owner and group are for all. */
    void applyTo(Path file, boolean secret, @Nullable Path replaced) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (posix != null) {
            applyTo(posix, secret, replaced == null ? null : Files.readAttributes(replaced, PosixFileAttributes.class));
            return;
        }
        AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (acl != null) {
            applyTo(
                    acl,
                    secret,
                    replaced == null ? null : Files.getFileAttributeView(replaced, AclFileAttributeView.class));
        } else if (secret) {
            throw new IOException(file + ": this file system cannot keep a key private");
        }
    }

    private void applyTo(PosixFileAttributeView file, boolean secret, @Nullable PosixFileAttributes replaced)
            throws IOException {
        PosixFileAttributes created = file.readAttributes();
        PosixFileAttributes kept = replaced == null ? created : replaced;
        GroupPrincipal newGroup = Objects.requireNonNullElse(group, kept.group());
        if (!newGroup.equals(created.group())) {
            file.setGroup(newGroup);
        }
        if (secret && mode != null) {
            file.setPermissions(mode);
        } else if (replaced != null) {
            file.setPermissions(replaced.permissions());
        } else {
            file.setPermissions(secret ? OWNER_ONLY : PUBLIC);
        }
        UserPrincipal newOwner = Objects.requireNonNullElse(owner, kept.owner());
        if (!newOwner.equals(created.owner())) {
            file.setOwner(newOwner);
        }
    }

    /** Windows has no modes: the courier's account and the owner get full control, and the group may read. */
    private void applyTo(AclFileAttributeView file, boolean secret, @Nullable AclFileAttributeView replaced)
            throws IOException {
        if (replaced != null && owner == null && group == null) {
            file.setAcl(replaced.getAcl());
            return;
        }
        Set<AclEntry> entries = new LinkedHashSet<>(secret ? List.of() : file.getAcl());
        entries.add(allow(file.getOwner(), EnumSet.allOf(AclEntryPermission.class)));
        if (owner != null) {
            entries.add(allow(owner, EnumSet.allOf(AclEntryPermission.class)));
        }
        if (group != null) {
            entries.add(allow(group, READ));
        }
        file.setAcl(List.copyOf(entries));
    }

    private static AclEntry allow(UserPrincipal who, Set<AclEntryPermission> what) {
        return AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(who)
                .setPermissions(what)
                .build();
    }
}
