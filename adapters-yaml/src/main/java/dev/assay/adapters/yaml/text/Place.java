package dev.assay.adapters.yaml.text;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import org.jspecify.annotations.Nullable;

/** Where a value is written. The key path is spelled out only when an error needs it. */
record Place(String file, int line, @Nullable Place parent, String key, int index) {

    static Place root(String file, int line) {
        return new Place(file, line, null, "", -1);
    }

    Place entry(String name, int entryLine) {
        return new Place(file, entryLine, this, name, -1);
    }

    Place item(int itemIndex, int itemLine) {
        return new Place(file, itemLine, this, "", itemIndex);
    }

    String path() {
        String above = parent == null ? "" : parent.path();
        if (index >= 0) {
            return above + "[" + index + "]";
        }
        return above.isEmpty() ? shown(key) : above + "." + shown(key);
    }

    /** A key without what follows a ':' or '=' in it, which is a mistyped value and may be a secret. */
    static String shown(String key) {
        return key.replaceFirst("(?s)([:=]).+", "$1...");
    }

    InvalidInputException error(String message) {
        return new InvalidInputException(this + ": " + message);
    }

    @Override
    public String toString() {
        String path = path();
        return Printable.of(file + ":" + line + (path.isEmpty() ? "" : ": " + path));
    }
}
