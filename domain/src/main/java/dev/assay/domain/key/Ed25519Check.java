package dev.assay.domain.key;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Checks that an Ed25519 key decodes to a point (RFC 8032, section 5.1.3) whose order is not 1, 2, 4 or 8. */
final class Ed25519Check {
    private static final int LENGTH = 32;
    private static final int SIGN_BIT = 255;
    private static final BigInteger P = ONE.shiftLeft(255).subtract(BigInteger.valueOf(19));
    private static final BigInteger D = divide(BigInteger.valueOf(-121665), BigInteger.valueOf(121666));

    private Ed25519Check() {}

    static @Nullable String weakness(byte[] encoded) {
        if (encoded.length != LENGTH) {
            return "an Ed25519 key has 32 bytes, not " + encoded.length;
        }
        byte[] bigEndian = new byte[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            bigEndian[i] = encoded[LENGTH - 1 - i];
        }
        BigInteger bits = new BigInteger(1, bigEndian);
        BigInteger y = bits.clearBit(SIGN_BIT);
        if (y.compareTo(P) >= 0 || !hasX(y, bits.testBit(SIGN_BIT))) {
            return "the Ed25519 key is not a point on the curve";
        }
        // The identity is the only point with y = 1.
        return doubled(doubled(doubled(y))).equals(ONE) ? "the Ed25519 point has a small order" : null;
    }

    private static boolean hasX(BigInteger y, boolean odd) {
        BigInteger xx = xSquared(y);
        // Euler's criterion tells whether x² has a root.
        return xx.signum() == 0 ? !odd : xx.modPow(P.shiftRight(1), P).equals(ONE);
    }

    private static BigInteger xSquared(BigInteger y) {
        BigInteger yy = y.multiply(y);
        return divide(yy.subtract(ONE), D.multiply(yy).add(ONE));
    }

    /** The y of twice a point, which depends on its y alone. */
    private static BigInteger doubled(BigInteger y) {
        BigInteger xx = xSquared(y);
        BigInteger yy = y.multiply(y);
        return divide(yy.add(xx), ONE.subtract(D.multiply(xx).multiply(yy)));
    }

    private static BigInteger divide(BigInteger numerator, BigInteger denominator) {
        return numerator.multiply(denominator.modInverse(P)).mod(P);
    }
}
