package dev.assay.adapters.yaml.config;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;

/**
 * Where a server listens.
 *
 * @param host a name or an address; IPv6 without brackets
 * @param port 0 asks for any free port
 */
public record ListenAddress(String host, int port) {
    public static final ListenAddress DEFAULT = new ListenAddress("127.0.0.1", 8443);

    private static final int HIGHEST_PORT = 65_535;

    /** Reads {@code HOST:PORT} or {@code [IPV6]:PORT}. A port alone is on 127.0.0.1, and {@code :PORT} on every address. */
    public static ListenAddress parse(String text) {
        String typed = text.strip();
        int colon = typed.lastIndexOf(':');
        String port = typed.substring(colon + 1);
        String host = colon < 0 ? DEFAULT.host : colon == 0 ? "0.0.0.0" : typed.substring(0, colon);
        boolean bracketed = host.matches("\\[.*:.*]");
        String bare = bracketed ? host.substring(1, host.length() - 1) : host;
        boolean address = bracketed || bare.matches("[0-9.]+");
        if (!port.matches("[0-9]{1,9}")
                || (address ? IpAddress.parse(bare) == null : !bare.matches("[A-Za-z0-9._-]+"))) {
            throw new InvalidInputException(
                    Printable.quoted(text) + " is not HOST:PORT, such as 127.0.0.1:8443 or [::1]:8443");
        }
        if (Integer.parseInt(port) > HIGHEST_PORT) {
            throw new InvalidInputException("the port is " + port + "; it must be from 0 to " + HIGHEST_PORT);
        }
        return new ListenAddress(Ascii.fold(bare), Integer.parseInt(port));
    }

    /** The form that {@link #parse} reads, which is also that of a URL. */
    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
