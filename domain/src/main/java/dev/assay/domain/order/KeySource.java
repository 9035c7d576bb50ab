package dev.assay.domain.order;

import dev.assay.domain.text.Ascii;

/** Who made the key of an order. */
public enum KeySource {
    CSR,
    PLATFORM;

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
