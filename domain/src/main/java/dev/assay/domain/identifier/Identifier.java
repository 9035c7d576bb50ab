package dev.assay.domain.identifier;

/**
 * An identifier as an ACME client sends it, not yet judged.
 *
 * @param type text, because a client may send a type that Assay does not know
 */
public record Identifier(String type, String value) {

    public static Identifier dns(String name) {
        return new Identifier("dns", name);
    }

    public static Identifier ip(String address) {
        return new Identifier("ip", address);
    }

    public boolean isDns() {
        return type.equals("dns");
    }

    public boolean isIp() {
        return type.equals("ip");
    }

    public boolean isWildcard() {
        return isDns() && value.startsWith("*.");
    }

    @Override
    public String toString() {
        return type + ":" + value;
    }
}
