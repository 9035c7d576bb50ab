package dev.assay.courier.state;

import dev.assay.courier.install.Access;
import dev.assay.courier.install.OutputDirectory;
import dev.assay.courier.install.OutputFile;
import dev.assay.domain.text.Ascii;
import java.nio.file.Path;
import java.util.Optional;

/** A fact about one install or certificate, which lapses by itself when that is replaced. */
public enum Marker {
    /** Holds the id of the receipt for which {@code on_success} has run. */
    ANNOUNCED,
    /** Holds the serial of a certificate known to be revoked. */
    REVOKED;

    public boolean holds(Path directory, String value) {
        return StateFile.content(directory.resolve(fileName())).equals(Optional.of(value));
    }

    public OutputFile file(String value) {
        return OutputFile.text(fileName(), value, true, Access.UNCHANGED);
    }

    private String fileName() {
        return OutputDirectory.STATE + "/" + Ascii.fold(name());
    }
}
