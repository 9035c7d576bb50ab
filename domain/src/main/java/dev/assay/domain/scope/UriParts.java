package dev.assay.domain.scope;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A URI cut into {@code scheme://host port rest}, with the scheme and host folded. Cutting is lenient, so that even a
 * bad URI has a host to report on; {@link #fault()} is strict, so that no two parsers disagree about a certified one.
 *
 * @param host with its brackets, when it is an IPv6 address
 * @param port with its colon, or empty
 * @param rest the path, query and fragment
 */
public record UriParts(String scheme, String host, String port, String rest) {

    private static final String PUNCTUATION = "-._~:/?#@!$&'()*+,;=";
    private static final int MAX_PORT = 65_535;

    /** Null when the text has no {@code ://}. */
    public static @Nullable UriParts of(String uri) {
        int schemeEnd = uri.indexOf("://");
        if (schemeEnd < 0) {
            return null;
        }
        int start = schemeEnd + 3;
        int end = start;
        while (end < uri.length() && "/?#".indexOf(uri.charAt(end)) < 0) {
            end++;
        }
        String authority = uri.substring(start, end);
        int colon = authority.indexOf(':', authority.lastIndexOf(']') + 1);
        int hostEnd = colon < 0 ? authority.length() : colon;
        return new UriParts(
                Ascii.fold(uri.substring(0, schemeEnd)),
                Ascii.fold(authority.substring(0, hostEnd)),
                authority.substring(hostEnd),
                uri.substring(end));
    }

    /** Why the URI cannot be certified, in words that follow it in a sentence; null when it can. */
    public static @Nullable String faultIn(String uri) {
        UriParts parts = of(uri);
        return parts == null ? "needs a scheme and a host, as in spiffe://example.org/web" : parts.fault();
    }

    /** The host as an address, when it is the canonical text of one. */
    public @Nullable IpAddress address() {
        boolean bracketed = host.startsWith("[") && host.endsWith("]");
        String text = bracketed ? host.substring(1, host.length() - 1) : host;
        IpAddress address = Name.addressOf(text);
        return address != null
                        && bracketed == text.contains(":")
                        && address.toString().equals(text)
                ? address
                : null;
    }

    private @Nullable String fault() {
        if (scheme.isEmpty() || !isLetter(scheme.charAt(0)) || !holdsOnly(scheme, "+-.")) {
            return "needs a scheme of letters, digits, +, - and dots";
        }
        if (host.contains("@") || port.contains("@")) {
            return "must not hold a user name";
        }
        if (host.contains("%") || rest.contains("%")) {
            return "must not hold percent-escapes";
        }
        if (!Domains.isHostName(host) && address() == null) {
            return "needs a host that is a domain or a canonical IP address";
        }
        if (!port.isEmpty() && (!port.matches(":[1-9][0-9]{0,4}") || Integer.parseInt(port.substring(1)) > MAX_PORT)) {
            return "has a port that is not a number from 1 to " + MAX_PORT;
        }
        if (!holdsOnly(rest, PUNCTUATION)) {
            return "holds a character that a URI cannot";
        }
        return hasDotSegment() ? "must not hold a . or .. segment" : null;
    }

    /** Some servers drop path parameters first, so {@code /..;/} counts too. */
    private boolean hasDotSegment() {
        for (int at = rest.indexOf("/."); at >= 0; at = rest.indexOf("/.", at + 1)) {
            int end = rest.startsWith("/..", at) ? at + 3 : at + 2;
            if (end == rest.length() || "/?#;".indexOf(rest.charAt(end)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean holdsOnly(String text, String punctuation) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isLetter(c) && !Domains.isDigit(c) && punctuation.indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    @Override
    public String toString() {
        return scheme + "://" + host + port + rest;
    }
}
