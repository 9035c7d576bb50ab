package dev.assay.domain.identifier;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges a DNS name or wildcard by its syntax, its suffix and a block list. */
final class DnsCheck {
    static final List<String> SPECIAL_USE = List.of("onion", "arpa");

    private final NameSettings settings;
    private final DnsSyntax syntax;
    private final PublicSuffixList suffixes;
    private final DnsScan fastPath;

    DnsCheck(NameSettings settings, PublicSuffixList publicSuffixes) {
        this.settings = settings;
        this.syntax = new DnsSyntax(settings.maxLabels(), settings.allowSingleLabel(), settings.allowIdn());
        this.suffixes = publicSuffixes.with(settings.internalSuffixes());
        this.fastPath = new DnsScan(syntax, suffixes, settings.maxLabels());
    }

    @Nullable
    NameCode check(String name, BlockList blockList) {
        DnsScan.Result proved = fastPath.scan(name, blockList);
        if (proved == DnsScan.Result.CLEAR) {
            return null;
        }
        NameCode fault = proved == DnsScan.Result.VALID ? null : checkForm(name);
        return fault == null && blockList.blocksName(name) ? NameCode.POLICY_FORBIDDEN : fault;
    }

    private @Nullable NameCode checkForm(String name) {
        return name.indexOf('*') < 0 ? checkHost(name) : checkWildcard(name);
    }

    /** Checks a name in which {@code *} is just a bad character. */
    @Nullable
    NameCode checkHost(String name) {
        NameCode fault = syntax.check(name, 0);
        if (fault == null) {
            fault = checkSuffix(name);
        }
        return fault == null ? checkSpecialUse(name) : fault;
    }

    private @Nullable NameCode checkWildcard(String name) {
        if (name.indexOf('*') != name.lastIndexOf('*')) {
            return NameCode.TOO_MANY_WILDCARDS;
        }
        if (!name.startsWith("*.")) {
            return NameCode.MALFORMED_WILDCARD;
        }
        if (name.endsWith(".")) {
            return NameCode.NAME_ENDS_IN_DOT;
        }
        NameCode fault = checkWildcardSuffix(name);
        if (fault == null) {
            fault = syntax.check(name, 2);
        }
        return fault == null ? checkSpecialUse(name) : fault;
    }

    private @Nullable NameCode checkSuffix(String name) {
        int suffix = suffixes.suffixStart(name, 0);
        if (suffix == PublicSuffixList.NO_MATCH) {
            return settings.allowSingleLabel() && name.indexOf('.') < 0 ? null : NameCode.NON_PUBLIC;
        }
        return suffix == 0 ? NameCode.ICANN_TLD : null;
    }

    private @Nullable NameCode checkWildcardSuffix(String name) {
        int suffix = suffixes.suffixStart(name, 2);
        if (suffix == PublicSuffixList.NO_MATCH) {
            return NameCode.NON_PUBLIC;
        }
        return suffix == 2 || suffixes.isWildcardRule(name) ? NameCode.ICANN_TLD_WILDCARD : null;
    }

    private @Nullable NameCode checkSpecialUse(String name) {
        return isAtOrUnderAny(name, SPECIAL_USE) && !isAtOrUnderAny(name, settings.internalSuffixes())
                ? NameCode.SPECIAL_USE_NAME
                : null;
    }

    /** By index, since an iterator may be allocated. */
    private static boolean isAtOrUnderAny(String name, List<String> suffixes) {
        for (int i = 0; i < suffixes.size(); i++) {
            if (isAtOrUnder(name, suffixes.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAtOrUnder(String name, String suffix) {
        int start = name.length() - suffix.length();
        return name.endsWith(suffix) && (start == 0 || name.charAt(start - 1) == '.');
    }

    @Nullable
    String registeredDomain(String name) {
        int base = name.startsWith("*.") ? 2 : 0;
        int suffix = suffixes.suffixStart(name, base);
        return suffix <= base ? null : name.substring(name.lastIndexOf('.', suffix - 2) + 1);
    }
}
