package dev.assay.domain.identifier;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.assay.domain.text.InvalidInputException;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A map from ASCII names to four flag bits, made for looking up the suffixes of a name without allocating.
 *
 * <p>The hash runs from the last character to the first, so a scan from the right has the hash of each suffix as it
 * reaches it. Slots come in groups of eight whose one-byte tags share a {@code long}: most misses cost one load from
 * an array small enough to stay in cache. A matching tag is confirmed against the stored bytes.
 */
final class SuffixTable {
    static final int FLAG_BITS = 4;

    private static final int FLAG_MASK = (1 << FLAG_BITS) - 1;
    private static final int MOST_BYTES = 1 << (Integer.SIZE - FLAG_BITS);
    private static final int GROUP = 8;
    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Follows each stored name. It is negative, so it equals no character. */
    private static final byte END = -1;

    private final byte[] names;

    /** A tag for each slot; 0 marks a free one. A group fills from its lowest byte. */
    private final long[] tags;

    /** For each slot, the name's offset in {@link #names} above its flags. */
    private final int[] slots;

    private SuffixTable(byte[] names, long[] tags, int[] slots) {
        this.names = names;
        this.tags = tags;
        this.slots = slots;
    }

    /** The hash of a suffix that is one character longer. The empty suffix has hash 0. */
    static long extend(long hash, int character) {
        return (hash + character) * 0x9E3779B97F4A7C15L;
    }

    /** The flags of the part of the name that starts at {@code from} and has that hash; 0 when it is absent. */
    int flags(String name, int from, long hash) {
        int slot = find(name, from, hash);
        return slot < 0 ? 0 : slots[slot] & FLAG_MASK;
    }

    int flags(String name, int from) {
        return flags(name, from, hash(name, from));
    }

    /** Whether that part has one of these flags. A name with only other flags is passed over without comparing. */
    boolean hasAny(String name, int from, long hash, int flags) {
        return find(name, from, hash, flags) >= 0;
    }

    /** The names that have any of these flags. */
    Stream<String> names(int flags) {
        return Arrays.stream(slots)
                .filter(entry -> (entry & flags) != 0)
                .mapToObj(entry -> nameAt(entry >>> FLAG_BITS));
    }

    int count(int flags) {
        return (int) Arrays.stream(slots).filter(entry -> (entry & flags) != 0).count();
    }

    private int find(String name, int from, long hash) {
        return find(name, from, hash, FLAG_MASK);
    }

    private int find(String name, int from, long hash, int flags) {
        long wanted = tag(hash) * LOW_BITS;
        for (int group = firstGroup(hash); ; group = nextGroup(group)) {
            long word = tags[group];
            long difference = word ^ wanted;
            // Sets the top bit of each byte that is zero, and at times of a 1 above it, which holds() weeds out.
            for (long hits = (difference - LOW_BITS) & ~difference & HIGH_BITS; hits != 0; hits &= hits - 1) {
                int slot = group * GROUP + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
                if ((slots[slot] & flags) != 0 && holds(slot, name, from)) {
                    return slot;
                }
            }
            if (hasRoom(word)) {
                return -1;
            }
        }
    }

    private boolean holds(int slot, String name, int from) {
        int at = slots[slot] >>> FLAG_BITS;
        for (int i = from; i < name.length(); i++) {
            if (names[at++] != name.charAt(i)) {
                return false;
            }
        }
        return names[at] == END;
    }

    private void insert(long hash, int entry) {
        int group = firstGroup(hash);
        while (!hasRoom(tags[group])) {
            group = nextGroup(group);
        }
        int used = GROUP - Long.numberOfLeadingZeros(tags[group]) / Byte.SIZE;
        tags[group] |= tag(hash) << (used * Byte.SIZE);
        slots[group * GROUP + used] = entry;
    }

    private SuffixTable resized(int groups, int nameBytes) {
        SuffixTable copy = new SuffixTable(Arrays.copyOf(names, nameBytes), new long[groups], new int[groups * GROUP]);
        for (int entry : slots) {
            if (entry != 0) {
                copy.insert(hash(nameAt(entry >>> FLAG_BITS), 0), entry);
            }
        }
        return copy;
    }

    private String nameAt(int offset) {
        int end = offset;
        while (names[end] != END) {
            end++;
        }
        return new String(names, offset, end - offset, US_ASCII);
    }

    private static long hash(String name, int from) {
        long hash = 0;
        for (int i = name.length() - 1; i >= from; i--) {
            hash = extend(hash, name.charAt(i));
        }
        return hash;
    }

    /** Never 0 or 1, so that a free slot cannot show as a hit. */
    private static long tag(long hash) {
        return Math.max(2, (hash >>> 28) & 0xff);
    }

    private static boolean hasRoom(long word) {
        return word >>> (Long.SIZE - Byte.SIZE) == 0;
    }

    private int firstGroup(long hash) {
        return (int) (((hash >>> 32) * tags.length) >>> 32);
    }

    private int nextGroup(int group) {
        return group + 1 == tags.length ? 0 : group + 1;
    }

    Builder toBuilder() {
        Builder builder = new Builder();
        builder.table = new SuffixTable(names.clone(), tags.clone(), slots.clone());
        builder.usedBytes = names.length;
        builder.count = count(FLAG_MASK);
        return builder;
    }

    /** Collects names. Flags must not be 0; those given for the same name add up. */
    static final class Builder {
        private static final int FULLEST_GROUP = 6;

        /** Up to this many names, memory is spent on making full groups rare. */
        private static final int SMALL = 100_000;

        private SuffixTable table = new SuffixTable(new byte[0], new long[1], new int[GROUP]);
        private int usedBytes;
        private int count;

        /** Flags a name, and returns whether that changed anything. */
        boolean add(String name, int flags) {
            long hash = hash(name, 0);
            int slot = table.find(name, 0, hash);
            if (slot < 0) {
                insert(hash, store(name), flags);
                return true;
            }
            int before = table.slots[slot];
            table.slots[slot] |= flags;
            return table.slots[slot] != before;
        }

        /** Flags a suffix of a name that was added before. The two share their bytes. */
        void addSuffix(String name, int from, int flags) {
            long hash = hash(name, from);
            int slot = table.find(name, from, hash);
            if (slot < 0) {
                int whole = table.slots[table.find(name, 0, hash(name, 0))] >>> FLAG_BITS;
                insert(hash, whole + from, flags);
            } else {
                table.slots[slot] |= flags;
            }
        }

        private void insert(long hash, int offset, int flags) {
            if (++count > table.tags.length * FULLEST_GROUP) {
                table = table.resized(table.tags.length * 3, table.names.length);
            }
            table.insert(hash, offset << FLAG_BITS | flags);
        }

        private int store(String name) {
            int offset = usedBytes;
            int end = offset + name.length() + 1;
            if (end > MOST_BYTES) {
                throw new InvalidInputException("the names add up to more than 256 MiB");
            }
            if (end > table.names.length) {
                table = new SuffixTable(
                        Arrays.copyOf(table.names, Math.min(MOST_BYTES, end * 2)), table.tags, table.slots);
            }
            for (int i = 0; i < name.length(); i++) {
                table.names[offset + i] = (byte) name.charAt(i);
            }
            table.names[end - 1] = END;
            usedBytes = end;
            return offset;
        }

        SuffixTable build() {
            int perGroup = count <= SMALL ? 2 : 5;
            return table.resized(count / perGroup + 1, usedBytes);
        }
    }
}
