package dev.assay.domain.key;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses RSA keys of a bad size or exponent, and moduli that are easy to factor. */
final class RsaCheck {
    private static final BigInteger SMALLEST_EXPONENT = BigInteger.valueOf(65537);
    private static final int MOST_EXPONENT_BITS = 256;
    private static final int FERMAT_ROUNDS = 110;
    private static final int PRIME_CERTAINTY = 20;

    private static final BigInteger SMALL_PRIMES = IntStream.range(2, 752)
            .filter(n -> IntStream.range(2, n).noneMatch(divisor -> n % divisor == 0))
            .mapToObj(BigInteger::valueOf)
            .reduce(ONE, BigInteger::multiply);

    /** Small primes, each with the order of 65537 modulo it (CVE-2017-15361). */
    private static final int[][] ROCA_ORDERS = {
        {11, 2}, {13, 6}, {17, 8}, {19, 9}, {37, 3}, {53, 26}, {61, 20}, {71, 35}, {73, 24}, {79, 13}, {97, 6},
        {103, 51}, {107, 53}, {109, 54}, {127, 42}, {151, 50}, {157, 78}
    };

    /** Few numbers are squares modulo all of these, which spares nearly every square root. */
    private static final int[] SIEVE = {64, 63, 55, 13, 17, 19, 23, 29, 31, 37};

    private static final BigInteger SIEVE_PRODUCT =
            IntStream.of(SIEVE).mapToObj(BigInteger::valueOf).reduce(ONE, BigInteger::multiply);

    private RsaCheck() {}

    static @Nullable String weakness(BigInteger n, BigInteger e, int minimumBits) {
        // The size comes first, because it bounds the cost of the rest.
        int bits = n.bitLength();
        if (n.signum() <= 0) {
            return "the RSA modulus is not positive";
        }
        if (bits < minimumBits) {
            return "the RSA key has %s bits; at least %s are required%s"
                    .formatted(bits, minimumBits, bits < KeySettings.FEWEST_RSA_BITS ? "" : " (keys.minimum_rsa_bits)");
        }
        if (bits > KeySettings.MOST_RSA_BITS) {
            return "the RSA key has %s bits; at most %s are allowed".formatted(bits, KeySettings.MOST_RSA_BITS);
        }
        if (!e.testBit(0) || e.compareTo(SMALLEST_EXPONENT) < 0 || e.bitLength() > MOST_EXPONENT_BITS) {
            return "the RSA exponent must be odd, at least 65537 and below 2^256";
        }
        return weaknessOfModulus(n);
    }

    private static @Nullable String weaknessOfModulus(BigInteger n) {
        if (!n.gcd(SMALL_PRIMES).equals(ONE)) {
            return "the RSA modulus has a small prime factor";
        }
        BigInteger root = n.sqrt();
        if (root.multiply(root).equals(n)) {
            return "the RSA modulus is a square";
        }
        if (n.isProbablePrime(PRIME_CERTAINTY)) {
            return "the RSA modulus is a prime";
        }
        if (hasClosePrimes(n, root)) {
            return "the primes of the RSA modulus are so close that Fermat's method finds them";
        }
        return isRoca(n) ? "the RSA key comes from a generator with the ROCA flaw (CVE-2017-15361)" : null;
    }

    private static boolean hasClosePrimes(BigInteger n, BigInteger root) {
        BigInteger a = root;
        for (int round = 0; round < FERMAT_ROUNDS; round++) {
            a = a.add(ONE);
            if (isSquare(a.multiply(a).subtract(n))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSquare(BigInteger number) {
        long residue = number.mod(SIEVE_PRODUCT).longValueExact();
        for (int modulus : SIEVE) {
            if (!isSquareModulo((int) (residue % modulus), modulus)) {
                return false;
            }
        }
        return number.sqrt().pow(2).equals(number);
    }

    private static boolean isSquareModulo(int residue, int modulus) {
        for (int root = 0; root <= modulus / 2; root++) {
            if (root * root % modulus == residue) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRoca(BigInteger n) {
        return Stream.of(ROCA_ORDERS)
                .allMatch(pair -> n.modPow(BigInteger.valueOf(pair[1]), BigInteger.valueOf(pair[0]))
                        .equals(ONE));
    }
}
