package dev.assay.domain.courier;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.Sha256;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values for some of the {@link Pin}s, not yet checked. An empty value stands for none, and so clears an older one. */
public record Pins(Map<Pin, String> values) {
    public static final Pins NONE = new Pins(Map.of());

    private static final int LONGEST = 2048;

    public Pins {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** These values and one more, unless that is null. */
    public Pins with(Pin pin, @Nullable String value) {
        return value == null ? this : new Pins(Map.of(pin, value.strip())).over(this);
    }

    /** These values, and the older ones that they do not replace. */
    public Pins over(Pins older) {
        Map<Pin, String> merged = new HashMap<>(older.values);
        merged.putAll(values);
        return new Pins(merged);
    }

    public @Nullable String find(Pin pin) {
        String value = values.get(pin);
        return value == null || value.isEmpty() ? null : value;
    }

    /** Refuses a value that the method would ignore, since it would seem to restrict and would not. */
    public void allowOnly(AuthMethod method, Pin... used) {
        for (Pin pin : values.keySet()) {
            if (find(pin) != null && !List.of(used).contains(pin)) {
                throw new InvalidInputException(pin.spelt() + " does not apply to the method " + method);
            }
        }
    }

    /** A value without which the method would not know whom to trust. */
    public String required(AuthMethod method, Pin pin) {
        String value = find(pin);
        if (value == null) {
            throw new InvalidInputException("the method " + method + " needs " + pin.spelt());
        }
        return value;
    }

    /** Refuses a value that is too long or not one printable line, and so could be no claim. */
    void requireLines() {
        values.forEach((pin, value) -> {
            if (!isDocument(pin, value)
                    && (value.length() > LONGEST || !Printable.of(value).equals(value))) {
                throw new InvalidInputException(
                        pin.spelt() + " must be at most " + LONGEST + " characters, none of them invisible");
            }
        });
    }

    /** For people to read, with a document given by its hash. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " " + shown(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String shown(Pin pin, String value) {
        return isDocument(pin, value) ? "sha256:" + Sha256.hex(value) : Printable.quoted(value);
    }

    private static boolean isDocument(Pin pin, String value) {
        return pin == Pin.CERTIFICATE || (pin == Pin.JWKS && KeyLocation.isInline(value));
    }
}
