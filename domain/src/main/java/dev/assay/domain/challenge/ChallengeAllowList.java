package dev.assay.domain.challenge;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Challenge types granted to single accounts. It only grants: absence from it takes nothing away. */
public record ChallengeAllowList(Map<ChallengeType, Set<String>> accounts) {
    public static final ChallengeAllowList EMPTY = new ChallengeAllowList(Map.of());

    public ChallengeAllowList {
        accounts = accounts.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> Set.copyOf(entry.getValue())));
    }

    public boolean grants(ChallengeType type, String accountId) {
        return accounts.getOrDefault(type, Set.of()).contains(accountId);
    }
}
