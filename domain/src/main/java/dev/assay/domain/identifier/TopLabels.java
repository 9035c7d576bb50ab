package dev.assay.domain.identifier;

import java.util.List;

/** An exact set of last labels of up to eight characters, each held as one {@code long}. Longer ones are left out. */
final class TopLabels {
    private static final int SLOTS_FOR_EACH = 8;

    /** Open addressing; 0 marks a free slot. */
    private final long[] slots;

    TopLabels(List<String> labels) {
        slots = new long[Integer.highestOneBit(labels.size() + 1) * SLOTS_FOR_EACH];
        ShortName name = ShortName.ofThisThread();
        for (String label : labels) {
            if (label.length() <= Long.BYTES && name.read(label, 0)) {
                slots[slotOf(name.wordAt(0))] = name.wordAt(0);
            }
        }
    }

    /** Whether the rest of the name from that place on is one of the labels. */
    boolean holds(ShortName name, int start) {
        return name.length() - start <= Long.BYTES && slots[slotOf(name.wordAt(start))] != 0;
    }

    /** Where the label is, or else would go. */
    private int slotOf(long label) {
        int last = slots.length - 1;
        int slot = (int) ((label * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(last));
        while (slots[slot] != label && slots[slot] != 0) {
            slot = (slot + 1) & last;
        }
        return slot;
    }
}
