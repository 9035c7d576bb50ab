package dev.assay.domain.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.challenge.ChallengeType;
import dev.assay.domain.text.Sha256;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Base64;

/** One answered challenge, with all that its validation needs (RFC 8555, section 8). */
public record Challenge(ChallengeType type, String host, String token, String accountThumbprint, String accountUrl) {
    private static final String BASE32 = "abcdefghijklmnopqrstuvwxyz234567";
    private static final int LABEL_BYTES = 10;

    public String keyAuthorization() {
        return token + "." + accountThumbprint;
    }

    public byte[] digest() {
        return Sha256.of(keyAuthorization().getBytes(UTF_8));
    }

    /** Where a DNS challenge's TXT record stands. */
    public String recordName() {
        String name = "_acme-challenge." + host;
        return type == ChallengeType.DNS_ACCOUNT_01 ? "_" + accountLabel() + "." + name : name;
    }

    public String recordValue() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(digest());
    }

    /** The first bytes of the SHA-256 of the account's URL, in base32. */
    private String accountLabel() {
        BigInteger bits = new BigInteger(1, Arrays.copyOf(Sha256.of(accountUrl.getBytes(UTF_8)), LABEL_BYTES));
        StringBuilder label = new StringBuilder();
        for (int shift = LABEL_BYTES * Byte.SIZE - 5; shift >= 0; shift -= 5) {
            label.append(BASE32.charAt(bits.shiftRight(shift).intValue() & 31));
        }
        return label.toString();
    }
}
