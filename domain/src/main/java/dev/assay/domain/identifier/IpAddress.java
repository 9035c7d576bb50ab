package dev.assay.domain.identifier;

import dev.assay.domain.text.InvalidInputException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** An IPv4 or IPv6 address. An IPv4-mapped address stays an IPv6 address. IPv4 sorts first. */
public final class IpAddress implements Comparable<IpAddress> {
    private static final long V4_MASK = 0xffff_ffffL;

    private final boolean v4;
    private final long high;
    private final long low;

    private IpAddress(boolean v4, long high, long low) {
        this.v4 = v4;
        this.high = high;
        this.low = low;
    }

    static IpAddress v4(long bits) {
        return new IpAddress(true, 0, bits & V4_MASK);
    }

    static IpAddress v6(long high, long low) {
        return new IpAddress(false, high, low);
    }

    /** Reads dotted IPv4 without leading zeros, or IPv6 in any spelling of RFC 4291; null for any other text. */
    public static @Nullable IpAddress parse(String text) {
        long bits = IpText.parseV4(text, 0);
        return bits == IpText.NOT_V4 ? IpText.parseV6(text) : v4(bits);
    }

    /**
     * The address with these bytes, in network order.
     *
     * @throws InvalidInputException unless there are 4 or 16
     */
    public static IpAddress of(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return switch (bytes.length) {
            case 4 -> v4(buffer.getInt());
            case 16 -> v6(buffer.getLong(), buffer.getLong());
            default -> throw new InvalidInputException("an IP address has 4 or 16 bytes, not " + bytes.length);
        };
    }

    public byte[] bytes() {
        return v4
                ? ByteBuffer.allocate(4).putInt((int) low).array()
                : ByteBuffer.allocate(16).putLong(high).putLong(low).array();
    }

    public boolean isV4() {
        return v4;
    }

    /** 32 or 128. */
    public int bitLength() {
        return v4 ? 32 : 128;
    }

    /** The IPv4 address inside an IPv4-mapped one; any other address as it is. */
    public IpAddress unmapped() {
        return isMapped() ? v4(low) : this;
    }

    private boolean isMapped() {
        return high == 0 && low >>> Integer.SIZE == 0xffff;
    }

    long high() {
        return high;
    }

    long low() {
        return low;
    }

    /** This address with every bit after the prefix set, or cleared. */
    IpAddress withHostBits(int prefixLength, boolean set) {
        int hostBits = bitLength() - prefixLength;
        long highMask = lowestBits(hostBits - Long.SIZE);
        long lowMask = lowestBits(hostBits);
        return set
                ? new IpAddress(v4, high | highMask, low | lowMask)
                : new IpAddress(v4, high & ~highMask, low & ~lowMask);
    }

    private static long lowestBits(int count) {
        return count <= 0 ? 0 : count >= Long.SIZE ? -1L : (1L << count) - 1;
    }

    @Override
    public int compareTo(IpAddress other) {
        if (v4 != other.v4) {
            return v4 ? -1 : 1;
        }
        return high == other.high ? Long.compareUnsigned(low, other.low) : Long.compareUnsigned(high, other.high);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IpAddress address && compareTo(address) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(high * 31 + low);
    }

    /** The canonical text (RFC 5952). */
    @Override
    public String toString() {
        if (v4) {
            return IpText.formatV4(low);
        }
        return isMapped() ? "::ffff:" + IpText.formatV4(low) : IpText.formatV6(high, low);
    }
}
