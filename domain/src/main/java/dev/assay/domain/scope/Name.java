package dev.assay.domain.scope;

import dev.assay.domain.identifier.IpAddress;
import dev.assay.domain.request.San;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A requested name, folded and taken apart once for everything that matches on it. It may still be malformed. */
public final class Name {

    private final San san;
    private final @Nullable String domain;
    private final @Nullable IpAddress address;
    /** Made when first asked for. Threads that race make equal, immutable lists. */
    private @Nullable List<String> ancestors;

    private Name(San san, @Nullable String domain, @Nullable IpAddress address) {
        this.san = san;
        this.domain = domain;
        this.address = address;
    }

    /** Folds the parts of the name in which case means nothing, and changes nothing else. */
    public static Name of(San sent) {
        return switch (sent.kind()) {
            case DNS -> ofDns(Ascii.fold(sent.value()));
            case IP -> new Name(San.ip(Ascii.fold(sent.value())), null, addressOf(sent.value()));
            case EMAIL -> ofEmail(sent.value());
            case URI -> ofUri(sent);
        };
    }

    /** The name that a Common Name stands for; null when it is free text. */
    public static @Nullable Name ofCommonName(String commonName) {
        String text = commonName.strip();
        if (text.indexOf(' ') >= 0) {
            return null;
        }
        if (text.indexOf('@') >= 0) {
            return ofEmail(text);
        }
        if (text.indexOf(':') >= 0 || addressOf(text) != null) {
            return of(San.ip(text));
        }
        return text.indexOf('.') >= 0 ? of(San.dns(text)) : null;
    }

    /** The name as a certificate would hold it. */
    public San san() {
        return san;
    }

    public San.Kind kind() {
        return san.kind();
    }

    public String value() {
        return san.value();
    }

    /** The value, safe to put in a message. */
    public String quoted() {
        return Printable.quoted(san.value());
    }

    /** A DNS name itself (with its {@code *.}), the domain of a mailbox, or the host of a URI unless that is an address. */
    public @Nullable String domain() {
        return domain;
    }

    /** The address that the name stands for, whether as an IP name, a URI's host, or written as a DNS name. */
    public @Nullable IpAddress address() {
        return address;
    }

    /** The domains above {@link #domain()}, nearest first. */
    public List<String> ancestors() {
        List<String> known = ancestors;
        if (known == null) {
            known = domain == null ? List.of() : ancestorsOf(domain);
            ancestors = known;
        }
        return known;
    }

    public boolean isWildcard() {
        return san.kind() == San.Kind.DNS
                && san.value().startsWith("*.")
                && !ancestors().isEmpty();
    }

    @Override
    public String toString() {
        return san.toString();
    }

    static @Nullable IpAddress addressOf(String text) {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        boolean possible = Domains.isDigit(first) || (first <= 'f' && text.indexOf(':') >= 0);
        return possible ? IpAddress.parse(text) : null;
    }

    private static Name ofDns(String name) {
        return new Name(San.dns(name), name, addressOf(name));
    }

    private static Name ofEmail(String address) {
        int at = address.lastIndexOf('@');
        if (at < 0) {
            return new Name(San.email(address), null, null);
        }
        String domain = Ascii.fold(address.substring(at + 1));
        return new Name(San.email(address.substring(0, at + 1) + domain), domain, null);
    }

    private static Name ofUri(San sent) {
        UriParts parts = UriParts.of(sent.value());
        if (parts == null) {
            return new Name(sent, null, null);
        }
        IpAddress address = parts.address();
        return new Name(San.uri(parts.toString()), address == null ? parts.host() : null, address);
    }

    /** Leaves out those too long to be a domain, so that a huge name of many dots costs no more than a real one. */
    private static List<String> ancestorsOf(String domain) {
        int dot = domain.indexOf('.', domain.length() - Domains.MAX_LENGTH - 1);
        if (dot < 0) {
            return List.of();
        }
        // Most names have one or two, and such lists need no array.
        int second = domain.indexOf('.', dot + 1);
        if (second < 0) {
            return List.of(domain.substring(dot + 1));
        }
        if (domain.indexOf('.', second + 1) < 0) {
            return List.of(domain.substring(dot + 1), domain.substring(second + 1));
        }
        List<String> ancestors = new ArrayList<>();
        for (; dot >= 0; dot = domain.indexOf('.', dot + 1)) {
            ancestors.add(domain.substring(dot + 1));
        }
        return List.copyOf(ancestors);
    }
}
