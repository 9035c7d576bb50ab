package dev.assay.domain.scope;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.identifier.NameCleaner;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import java.net.URI;

/** Reads a name for a certificate as a person types it, cleaned as the gate will see it. */
public final class TypedNames {
    private TypedNames() {}

    /** A name may start with its kind, as in {@code ip:}; otherwise its form tells. */
    public static San san(String typed) {
        String text = NameCleaner.trim(typed);
        San given = Ascii.fold(text).matches("(dns|ip|email|uri):.*") ? San.parse(text) : new San(kindOf(text), text);
        String value = NameCleaner.trim(given.value());
        String clean = switch (given.kind()) {
            case DNS, IP -> NameCleaner.clean(value);
            case EMAIL -> NameCleaner.cleanEmail(value);
            case URI -> value;
        };
        if (!clean.matches(given.kind() == San.Kind.DNS ? "[!-~&&[^,;]]+" : "[!-~]+")) {
            throw new InvalidInputException(Printable.quoted(typed)
                    + " is not one name; write several as a list, as in [a.example.com, b.example.com]");
        }
        if (given.kind() == San.Kind.IP && IpAddress.parse(clean) == null) {
            throw new InvalidInputException(
                    Printable.quoted(typed) + " is not an IP address, and a host name has no colon or port");
        }
        return Name.of(new San(given.kind(), clean)).san();
    }

    private static San.Kind kindOf(String name) {
        if (name.contains("://") || Ascii.fold(name).startsWith("urn:")) {
            return San.Kind.URI;
        }
        if (name.contains("@")) {
            return San.Kind.EMAIL;
        }
        return name.contains(":") || IpAddress.parse(NameCleaner.clean(name)) != null ? San.Kind.IP : San.Kind.DNS;
    }
}
