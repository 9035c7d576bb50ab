package dev.assay.domain.text;

import java.util.Optional;
import java.util.UUID;

/** Reads UUIDs strictly: the JDK alone also takes forms such as {@code 1-1-1-1-1}. */
public final class Uuids {
    private Uuids() {}

    public static Optional<UUID> parse(String text) {
        String typed = Ascii.fold(text.strip());
        try {
            return Optional.of(UUID.fromString(typed))
                    .filter(id -> id.toString().equals(typed));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
