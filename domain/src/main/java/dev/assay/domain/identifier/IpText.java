package dev.assay.domain.identifier;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads and writes the text of IP addresses. {@code InetAddress} will not do: it accepts short forms and asks DNS. */
final class IpText {
    static final long NOT_V4 = -1;

    private static final int GROUPS = 8;

    private IpText() {}

    /** The 32 bits of the canonical IPv4 text that runs from {@code from} to the end, or {@link #NOT_V4}. */
    static long parseV4(String text, int from) {
        long address = 0;
        int at = from;
        for (int part = 0; part < 4; part++) {
            if (part > 0 && (at == text.length() || text.charAt(at++) != '.')) {
                return NOT_V4;
            }
            int start = at;
            int value = 0;
            while (at < text.length() && at - start < 3 && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                value = value * 10 + text.charAt(at++) - '0';
            }
            if (at == start || value > 255 || (at - start > 1 && text.charAt(start) == '0')) {
                return NOT_V4;
            }
            address = address << Byte.SIZE | value;
        }
        return at == text.length() ? address : NOT_V4;
    }

    /** Reads any of the spellings in RFC 4291, section 2.2. */
    static @Nullable IpAddress parseV6(String text) {
        if (text.indexOf(':') < 0) {
            return null;
        }
        int[] groups = new int[GROUPS];
        int count = 0;
        int gap = text.startsWith("::") ? 0 : -1;
        int at = gap == 0 ? 2 : 0;
        while (at < text.length()) {
            long v4 = parseV4(text, at);
            if (v4 != NOT_V4 && count <= GROUPS - 2) {
                groups[count++] = (int) (v4 >>> Short.SIZE);
                groups[count++] = (int) (v4 & 0xffff);
                break;
            }
            int start = at;
            while (at < text.length() && HexFormat.isHexDigit(text.charAt(at))) {
                at++;
            }
            if (at == start || at - start > 4 || count == GROUPS) {
                return null;
            }
            groups[count++] = HexFormat.fromHexDigits(text, start, at);
            if (gap < 0 && text.startsWith("::", at)) {
                gap = count;
                at += 2;
            } else if (at < text.length() && (text.charAt(at++) != ':' || at == text.length())) {
                return null;
            }
        }
        // Either there are eight groups, or "::" stands for at least one.
        return (gap < 0) == (count == GROUPS) ? assemble(groups, count, gap) : null;
    }

    private static IpAddress assemble(int[] groups, int count, int gap) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < count; i++) {
            int place = i < gap ? i : i + GROUPS - count;
            long bits = (long) groups[i] << ((3 - place % 4) * Short.SIZE);
            if (place < 4) {
                high |= bits;
            } else {
                low |= bits;
            }
        }
        return IpAddress.v6(high, low);
    }

    static String formatV4(long bits) {
        return (bits >>> 24 & 0xff) + "." + (bits >>> 16 & 0xff) + "." + (bits >>> 8 & 0xff) + "." + (bits & 0xff);
    }

    /** The text of RFC 5952, section 4. */
    static String formatV6(long high, long low) {
        int gap = -1;
        int gapLength = 1;
        for (int i = 0, run = 0; i < GROUPS; i++) {
            run = group(high, low, i) == 0 ? run + 1 : 0;
            if (run > gapLength) {
                gap = i + 1 - run;
                gapLength = run;
            }
        }
        StringBuilder text = new StringBuilder(39);
        for (int i = 0; i < GROUPS; i++) {
            if (i == gap) {
                text.append(i == 0 ? "::" : ":");
            } else if (i < gap || i >= gap + gapLength) {
                text.append(Integer.toHexString(group(high, low, i))).append(i == GROUPS - 1 ? "" : ":");
            }
        }
        return text.toString();
    }

    private static int group(long high, long low, int index) {
        return (int) ((index < 4 ? high : low) >>> ((3 - index % 4) * Short.SIZE)) & 0xffff;
    }
}
