package dev.assay.domain.identifier;

import dev.assay.domain.text.InvalidInputException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The {@code names} settings.
 *
 * @param internalSuffixes suffixes that count as public ones; cleaned like typed names
 * @param privateNetworks networks whose addresses are not refused as reserved
 */
public record NameSettings(
        Set<IdentifierType> identifierTypes,
        boolean allowIdn,
        int maxLabels,
        List<String> internalSuffixes,
        List<Cidr> privateNetworks,
        boolean allowSingleLabel) {

    /** The strict settings: public names and addresses only. */
    public static final NameSettings DEFAULTS =
            new NameSettings(EnumSet.allOf(IdentifierType.class), true, 10, List.of(), List.of(), false);

    public NameSettings {
        if (maxLabels < 1) {
            throw new InvalidInputException("names.max_labels is " + maxLabels + "; it must be at least 1");
        }
        identifierTypes = Set.copyOf(identifierTypes);
        internalSuffixes =
                internalSuffixes.stream().map(NameSettings::cleanSuffix).toList();
        privateNetworks = List.copyOf(privateNetworks);
    }

    private static String cleanSuffix(String suffix) {
        try {
            return DnsSyntax.cleanEntry(suffix);
        } catch (InvalidInputException e) {
            throw e.at("names.internal_suffixes");
        }
    }

    public NameSettings withIdentifierTypes(Collection<IdentifierType> types) {
        return new NameSettings(
                Set.copyOf(types), allowIdn, maxLabels, internalSuffixes, privateNetworks, allowSingleLabel);
    }

    public NameSettings withAllowIdn(boolean allow) {
        return new NameSettings(identifierTypes, allow, maxLabels, internalSuffixes, privateNetworks, allowSingleLabel);
    }

    public NameSettings withMaxLabels(int limit) {
        return new NameSettings(identifierTypes, allowIdn, limit, internalSuffixes, privateNetworks, allowSingleLabel);
    }

    public NameSettings withInternalSuffixes(Collection<String> suffixes) {
        return new NameSettings(
                identifierTypes, allowIdn, maxLabels, List.copyOf(suffixes), privateNetworks, allowSingleLabel);
    }

    public NameSettings withPrivateNetworks(Collection<Cidr> networks) {
        return new NameSettings(
                identifierTypes, allowIdn, maxLabels, internalSuffixes, List.copyOf(networks), allowSingleLabel);
    }

    public NameSettings withAllowSingleLabel(boolean allow) {
        return new NameSettings(identifierTypes, allowIdn, maxLabels, internalSuffixes, privateNetworks, allow);
    }
}
