package dev.assay.domain.rule;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Keywords;
import java.util.List;

/** Every rule that a policy can hold. */
public final class RuleCatalogue {

    private static final List<RuleType> TYPES = List.of(
            EnforceValues.TYPE,
            EnforceKeyUsage.TYPE,
            DisableWildcard.TYPE,
            BlockSubdomains.TYPE,
            BlockOtherDomains.TYPE,
            EnforceDomainSuffix.TYPE,
            EnforceCommonNamePattern.TYPE,
            EnforceMinimumKeySize.TYPE,
            EnforceAlgorithm.TYPE,
            EnforceDigest.TYPE,
            EnforceMaxValidity.TYPE,
            EnforceMinValidity.TYPE,
            EnforceRenewalWindow.TYPE,
            RequireSan.TYPE,
            EnforceMaxSanCount.TYPE,
            BlockIpInSan.TYPE,
            BlockEmailInSan.TYPE,
            EnforceCertificatePurpose.TYPE,
            BlockCaFlag.TYPE,
            RequireCertificateTransparency.TYPE,
            EnforceIntegrationCa.TYPE,
            SetCertificateAuthority.TYPE,
            RateLimitPerDomain.TYPE);

    private RuleCatalogue() {}

    /** The rules, in the order of the manual. */
    public static List<RuleType> types() {
        return TYPES;
    }

    /**
     * The rule of that name, in any case.
     *
     * @throws InvalidInputException with the nearest spelling, when there is none
     */
    public static RuleType named(String name) {
        String wanted = Ascii.fold(name.strip());
        for (RuleType type : TYPES) {
            if (type.name().equals(wanted)) {
                return type;
            }
        }
        throw new InvalidInputException(Keywords.unknown(
                "rule", name, TYPES.stream().map(RuleType::name).toList()));
    }
}
