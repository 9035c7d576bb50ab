package dev.assay.domain.challenge;

import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.text.Printable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the challenges to offer, and judges the ones that were solved.
 *
 * @param enabled the types that every account may use
 * @param tlsSniRevalidation whether an account may use {@code tls-sni-01} for a name whose most recent certificate it
 *     holds, though the type is not enabled
 */
public record ChallengePolicy(Set<ChallengeType> enabled, ChallengeAllowList allowList, boolean tlsSniRevalidation) {

    /** Every type but the legacy ones. */
    public static final ChallengePolicy DEFAULTS = of(
            Stream.of(ChallengeType.values()).filter(type -> !type.isLegacy()).toList());

    public ChallengePolicy {
        enabled = Set.copyOf(enabled);
    }

    /** Just these types, with no allow-list and no revalidation. */
    public static ChallengePolicy of(Collection<ChallengeType> enabled) {
        return new ChallengePolicy(Set.copyOf(enabled), ChallengeAllowList.EMPTY, false);
    }

    public ChallengePolicy withAllowList(ChallengeAllowList other) {
        return new ChallengePolicy(enabled, other, tlsSniRevalidation);
    }

    public ChallengePolicy withTlsSniRevalidation(boolean on) {
        return new ChallengePolicy(enabled, allowList, on);
    }

    /**
     * The types that can prove control of the identifier, enabled or not.
     *
     * @throws NoChallengeException when it is neither a DNS name nor an IP address
     */
    public static List<ChallengeType> applicable(Identifier identifier) {
        List<ChallengeType> types = Stream.of(ChallengeType.values())
                .filter(type -> type.appliesTo(identifier))
                .toList();
        if (types.isEmpty()) {
            throw new NoChallengeException(NameCode.UNSUPPORTED_IDENTIFIER.message(identifier.toString()), true);
        }
        return types;
    }

    /** Whether every account may use the type. */
    public boolean isEnabled(ChallengeType type) {
        return enabled.contains(type);
    }

    /** Whether the type is enabled for all, or granted to this account. */
    public boolean isEnabled(ChallengeType type, String accountId) {
        return isEnabled(type) || allowList.grants(type, accountId);
    }

    private boolean isEnabled(ChallengeType type, String accountId, boolean revalidation) {
        return isEnabled(type, accountId) || (tlsSniRevalidation && revalidation && type == ChallengeType.TLS_SNI_01);
    }

    /**
     * The types that apply and are enabled for all.
     *
     * @throws NoChallengeException when there are none
     */
    public ChallengeOffer offer(Identifier identifier) {
        return offerWhere(identifier, this::isEnabled);
    }

    /**
     * The types that apply and are enabled for the account.
     *
     * @param revalidation whether the name's most recent certificate went to this account
     * @throws NoChallengeException when there are none
     */
    public ChallengeOffer offer(Identifier identifier, String accountId, boolean revalidation) {
        return offerWhere(identifier, type -> isEnabled(type, accountId, revalidation));
    }

    private static ChallengeOffer offerWhere(Identifier identifier, Predicate<ChallengeType> isEnabled) {
        List<ChallengeType> applicable = applicable(identifier);
        List<ChallengeType> offered = applicable.stream().filter(isEnabled).toList();
        if (offered.isEmpty()) {
            throw new NoChallengeException(
                    "no challenge is enabled for %s; the challenges setting would need one of %s"
                            .formatted(
                                    Printable.quoted(identifier.value()),
                                    applicable.stream()
                                            .filter(type -> !type.isLegacy())
                                            .toList()),
                    false);
        }
        return new ChallengeOffer(offered);
    }

    /** Null when the first valid challenge is of a type that is enabled for all now, and applies to the identifier. */
    public @Nullable AuthorizationFault checkAuthorization(Identifier identifier, List<ChallengeResult> challenges) {
        return checkWhere(identifier, challenges, this::isEnabled);
    }

    /** The same check, with the types that {@link #offer(Identifier, String, boolean)} counts as enabled. */
    public @Nullable AuthorizationFault checkAuthorization(
            Identifier identifier, List<ChallengeResult> challenges, String accountId, boolean revalidation) {
        boolean excepted = revalidation && ChallengeType.TLS_SNI_01.appliesTo(identifier);
        return checkWhere(identifier, challenges, type -> isEnabled(type, accountId, excepted));
    }

    private static @Nullable AuthorizationFault checkWhere(
            Identifier identifier, List<ChallengeResult> challenges, Predicate<ChallengeType> isEnabled) {
        if (challenges.isEmpty()) {
            return AuthorizationFault.NO_CHALLENGES;
        }
        Optional<ChallengeType> solved = challenges.stream()
                .filter(ChallengeResult::valid)
                .map(ChallengeResult::type)
                .findFirst();
        if (solved.isEmpty()) {
            return AuthorizationFault.NOT_SOLVED;
        }
        if (!isEnabled.test(solved.get())) {
            return AuthorizationFault.CHALLENGE_DISABLED;
        }
        return solved.get().appliesTo(identifier) ? null : AuthorizationFault.CHALLENGE_NOT_APPLICABLE;
    }
}
