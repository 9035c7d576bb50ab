package dev.assay.courier.install;

import java.io.IOException;
import java.nio.file.Path;

/** Makes a complete set of files the one that services see, and keeps the set before it as {@code previous}. */
interface Switch {

    /** Takes over the staged directory, whose files are all on disk. */
    void to(Path staged) throws IOException;

    /** Finishes or clears away what an interrupted run left. */
    void recover() throws IOException;
}
