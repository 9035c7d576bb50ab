package dev.assay.domain.identifier;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.util.HashSet;
import java.util.Set;

/** Names and networks that get no certificate. Immutable; a lookup costs about the same at any size. */
public final class BlockList {
    public static final BlockList EMPTY = builder().build();

    private static final int SUBTREE = 1;
    private static final int EXACT = 2;

    /** Marks the name one label above an entry, whose wildcard would cover that entry. */
    private static final int PARENT = 4;

    private final SuffixTable names;
    private final SuffixFilter entries;
    private final AddressRanges networks;
    private final int size;
    private final long fingerprint;

    private BlockList(SuffixTable names, AddressRanges networks, int size, long fingerprint) {
        this.names = names;
        this.entries = new SuffixFilter(names, SUBTREE | EXACT);
        this.networks = networks;
        this.size = size;
        this.fingerprint = fingerprint;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The number of distinct entries. */
    public int size() {
        return size;
    }

    /** The same for lists with the same entries, in any order or spelling. It shows accidents, not forgery. */
    public long fingerprint() {
        return fingerprint;
    }

    /** False only for a name that is not blocked. It says nothing of the wildcard over that name. */
    boolean mayBlock(ShortName name) {
        for (long starts = name.dots() << 1 | 1; starts != 0; starts &= starts - 1) {
            if (entries.mayHold(name, Long.numberOfTrailingZeros(starts))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a lower-case name or wildcard is blocked. */
    boolean blocksName(String name) {
        int base = name.startsWith("*.") ? 2 : 0;
        long hash = 0;
        for (int start = name.length() - 1; start >= base; start--) {
            hash = SuffixTable.extend(hash, name.charAt(start));
            if ((start == base || name.charAt(start - 1) == '.') && blocksAt(name, base, start, hash)) {
                return true;
            }
        }
        return false;
    }

    /**
     * One step of {@link #blocksName}: whether the name is blocked on account of its suffix at {@code start}.
     *
     * @param base 2 for a wildcard, otherwise 0
     */
    private boolean blocksAt(String name, int base, int start, long suffixHash) {
        int blocking = start > base ? SUBTREE : base == 0 ? SUBTREE | EXACT : SUBTREE | PARENT;
        return names.hasAny(name, start, suffixHash, blocking);
    }

    boolean blocksAddress(IpAddress address) {
        return networks.contains(address) || networks.contains(address.unmapped());
    }

    boolean blocksV4(long bits) {
        return networks.containsV4(bits);
    }

    /** Collects entries. Names are cleaned like typed ones, and a bad one is an {@link InvalidInputException}. */
    public static final class Builder {
        private final SuffixTable.Builder names = new SuffixTable.Builder();
        private final Set<Cidr> networks = new HashSet<>();
        private int nameCount;
        private long fingerprint;

        private Builder() {}

        /** Blocks the name, everything below it, and the wildcard that covers it. */
        public Builder subtree(String name) {
            return add(DnsSyntax.cleanEntry(name), SUBTREE);
        }

        /** Blocks the name and the wildcard that covers it. */
        public Builder exact(String name) {
            String cleaned = DnsSyntax.cleanEntry(name);
            if (cleaned.indexOf('.') < 0) {
                throw new InvalidInputException(
                        Printable.quoted(name) + " is a single label; an exact entry needs at least two");
            }
            return add(cleaned, EXACT);
        }

        /** Blocks every address in the network. */
        public Builder prefix(Cidr network) {
            if (networks.add(network)) {
                fingerprint += hash(network.toString(), 0);
            }
            return this;
        }

        private Builder add(String name, int kind) {
            if (names.add(name, kind)) {
                nameCount++;
                fingerprint += hash(name, kind);
                int dot = name.indexOf('.');
                if (dot >= 0) {
                    names.addSuffix(name, dot + 1, PARENT);
                }
            }
            return this;
        }

        public BlockList build() {
            return new BlockList(names.build(), new AddressRanges(networks), nameCount + networks.size(), fingerprint);
        }

        /** FNV-1a, with its high bits folded down so that sums of similar names do not coincide. */
        private static long hash(String entry, int kind) {
            long hash = 0xcbf29ce484222325L + kind;
            for (int i = 0; i < entry.length(); i++) {
                hash = (hash ^ entry.charAt(i)) * 0x100000001b3L;
                hash ^= hash >>> 29;
            }
            return hash;
        }
    }
}
