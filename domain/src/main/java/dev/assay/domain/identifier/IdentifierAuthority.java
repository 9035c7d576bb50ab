package dev.assay.domain.identifier;

import dev.assay.domain.text.Ascii;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which identifiers may have a certificate. It is immutable, takes no lock and contacts nothing.
 *
 * <p>A check returns the first fault, or null when it accepts. Values are judged exactly as given: pass what a person
 * typed through {@link NameCleaner}, and fold what a CSR or an ACME order holds.
 */
public final class IdentifierAuthority {
    private static final Set<String> EXAMPLE_DOMAINS = Set.of("example.com", "example.net", "example.org");

    private final NameSettings settings;
    private final PublicSuffixList publicSuffixes;
    private final BlockList blockList;
    private final DnsCheck dns;
    private final IpCheck ip;
    private final boolean dnsEnabled;
    private final boolean ipEnabled;

    public IdentifierAuthority(NameSettings settings, PublicSuffixList publicSuffixes, BlockList blockList) {
        this(settings, publicSuffixes, blockList, new DnsCheck(settings, publicSuffixes));
    }

    private IdentifierAuthority(
            NameSettings settings, PublicSuffixList publicSuffixes, BlockList blockList, DnsCheck dns) {
        this.settings = settings;
        this.publicSuffixes = publicSuffixes;
        this.blockList = blockList;
        this.dns = dns;
        this.ip = new IpCheck(settings.privateNetworks());
        this.dnsEnabled = settings.identifierTypes().contains(IdentifierType.DNS);
        this.ipEnabled = settings.identifierTypes().contains(IdentifierType.IP);
    }

    /** The default settings, the bundled suffix list and an empty block list. */
    public static IdentifierAuthority withDefaults() {
        return new IdentifierAuthority(NameSettings.DEFAULTS, PublicSuffixList.bundled(), BlockList.EMPTY);
    }

    /** The same authority with another block list. */
    public IdentifierAuthority withBlockList(BlockList other) {
        return new IdentifierAuthority(settings, publicSuffixes, other, dns);
    }

    public NameSettings settings() {
        return settings;
    }

    /** The suffix list as it was given, without the internal suffixes. */
    public PublicSuffixList publicSuffixes() {
        return publicSuffixes;
    }

    public BlockList blockList() {
        return blockList;
    }

    public boolean isEnabled(IdentifierType type) {
        return settings.identifierTypes().contains(type);
    }

    /** Every check on a DNS name or wildcard. */
    public @Nullable NameCode checkDns(String name) {
        return dnsEnabled ? dns.check(name, blockList) : orDisabled(checkDnsForm(name));
    }

    /** Every check on an IP address. */
    public @Nullable NameCode checkIp(String address) {
        return ipEnabled ? ip.check(address, blockList) : orDisabled(checkIpForm(address));
    }

    private static NameCode orDisabled(@Nullable NameCode fault) {
        return fault == null ? NameCode.IDENTIFIER_TYPE_DISABLED : fault;
    }

    /** Every check on an e-mail address. The block list and the enabled types do not apply. */
    public @Nullable NameCode checkEmail(String address) {
        String domain = EmailSyntax.domainOf(address);
        if (domain == null) {
            return NameCode.EMAIL_UNPARSEABLE;
        }
        String folded = Ascii.fold(domain);
        if (dns.checkHost(folded) != null) {
            return NameCode.EMAIL_DOMAIN_INVALID;
        }
        return EXAMPLE_DOMAINS.contains(folded) ? NameCode.EMAIL_FORBIDDEN_DOMAIN : null;
    }

    /** Every check on an identifier of any type. */
    public @Nullable NameCode check(Identifier identifier) {
        if (identifier.isDns()) {
            return checkDns(identifier.value());
        }
        return identifier.isIp() ? checkIp(identifier.value()) : NameCode.UNSUPPORTED_IDENTIFIER;
    }

    /** Like {@link #check}, for callers that issue no wildcards: {@code *} is just a bad character. */
    public @Nullable NameCode checkWithoutWildcards(Identifier identifier) {
        return identifier.isDns() && identifier.value().contains("*")
                ? NameCode.INVALID_DNS_CHARACTER
                : check(identifier);
    }

    /** Every identifier that fails {@link #check}, in the order given. */
    public List<RefusedIdentifier> checkAll(Collection<Identifier> identifiers) {
        return refusals(identifiers, this::check);
    }

    /** {@link #checkDns} without the block list and the enabled types. */
    public @Nullable NameCode checkDnsForm(String name) {
        return dns.check(name, BlockList.EMPTY);
    }

    /** {@link #checkIp} without the block list and the enabled types. */
    public @Nullable NameCode checkIpForm(String address) {
        return ip.check(address, BlockList.EMPTY);
    }

    /** {@link #checkAll} without the block list and the enabled types. */
    public List<RefusedIdentifier> checkAllForms(Collection<Identifier> identifiers) {
        return refusals(identifiers, this::checkForm);
    }

    private @Nullable NameCode checkForm(Identifier identifier) {
        if (identifier.isDns()) {
            return checkDnsForm(identifier.value());
        }
        return identifier.isIp() ? checkIpForm(identifier.value()) : NameCode.UNSUPPORTED_IDENTIFIER;
    }

    private static List<RefusedIdentifier> refusals(
            Collection<Identifier> identifiers, Function<Identifier, @Nullable NameCode> check) {
        List<RefusedIdentifier> refused = new ArrayList<>();
        for (Identifier identifier : identifiers) {
            NameCode code = check.apply(identifier);
            if (code != null) {
                refused.add(new RefusedIdentifier(identifier, code));
            }
        }
        return List.copyOf(refused);
    }

    /**
     * Asks the block list alone, as for the host of an e-mail address or a URI. Capitals, a trailing dot, brackets or
     * another spelling of an IPv6 address do not slip past it.
     */
    public boolean isBlocked(String domainOrIp) {
        boolean bracketed = domainOrIp.startsWith("[") && domainOrIp.endsWith("]");
        String host = NameCleaner.clean(bracketed ? domainOrIp.substring(1, domainOrIp.length() - 1) : domainOrIp);
        IpAddress address = IpAddress.parse(host);
        return address == null ? blockList.blocksName(host) : blockList.blocksAddress(address);
    }

    /**
     * The public or internal suffix of a lower-case name or wildcard with one label more, such as
     * {@code example.co.uk}; null when the name has no such suffix or is one.
     */
    public @Nullable String registeredDomain(String dnsName) {
        return dns.registeredDomain(dnsName);
    }
}
