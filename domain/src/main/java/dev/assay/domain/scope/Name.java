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

    /** Whether it is known to be what most names are: a DNS name of lower-case letters, digits, hyphens and dots. */
    private final boolean plain;
    /** Made when first asked for. Threads that race make equal, immutable lists. */
    private @Nullable List<String> ancestors;

    private Name(San san, @Nullable String domain, @Nullable IpAddress address) {
        this(san, domain, address, false);
    }

    private Name(San san, @Nullable String domain, @Nullable IpAddress address, boolean plain) {
        this.plain = plain;
        this.san = san;
        this.domain = domain;
        this.address = address;
    }

    /** Folds the parts of the name in which case means nothing, and changes nothing else. */
    public static Name of(San sent) {
        return switch (sent.kind()) {
            case DNS -> isPlain(sent.value()) ? ofPlain(sent) : ofDns(Ascii.fold(sent.value()));
            case IP -> new Name(San.ip(Ascii.fold(sent.value())), null, addressOf(sent.value()));
            case EMAIL -> ofEmail(sent.value());
            case URI -> ofUri(sent);
        };
    }

    /** The name that a Common Name stands for; null when it is free text. */
    public static @Nullable Name ofCommonName(String commonName) {
        if (isPlain(commonName)) {
            return commonName.indexOf('.') >= 0 ? ofPlain(San.dns(commonName)) : null;
        }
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

    /** Whether there is a {@code *} anywhere in it. */
    public boolean hasStar() {
        return !plain && san.value().indexOf('*') >= 0;
    }

    /** Whether it is an e-mail address, or a DNS name that is written like one. */
    public boolean isMailbox() {
        return !plain && (kind() == San.Kind.EMAIL || (kind() == San.Kind.DNS && value().indexOf('@') >= 0));
    }

    public boolean isWildcard() {
        return !plain
                && san.kind() == San.Kind.DNS
                && san.value().startsWith("*.")
                && !ancestors().isEmpty();
    }

    @Override
    public String toString() {
        return san.toString();
    }

    static @Nullable IpAddress addressOf(String text) {
        boolean possible = !text.isEmpty() && (Domains.isDigit(text.charAt(0)) || text.indexOf(':') >= 0);
        return possible ? IpAddress.parse(text) : null;
    }

    /** One that starts with a digit may be an address, and so is left to the full reading. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 'a' || c > 'z') && (i == 0 || (c != '.' && c != '-' && !Domains.isDigit(c)))) {
                return false;
            }
        }
        return true;
    }

    private static Name ofPlain(San dns) {
        return new Name(dns, dns.value(), null, true);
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
        List<String> ancestors = new ArrayList<>(4);
        int from = domain.length() - Domains.MAX_LENGTH - 1;
        for (int dot = domain.indexOf('.', from); dot >= 0; dot = domain.indexOf('.', dot + 1)) {
            ancestors.add(domain.substring(dot + 1));
        }
        return List.copyOf(ancestors);
    }
}
