package dev.assay.domain.key;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.domain.text.Bytes;
import dev.assay.domain.text.InvalidInputException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KeyChecksTest {
    private static final KeyChecks DEFAULTS = new KeyChecks(KeySettings.DEFAULTS);

    /** Small moduli keep the search for primes quick. */
    private static final KeyChecks LOWERED = new KeyChecks(new KeySettings(1024));

    private static final Bytes UNUSED = Bytes.of(new byte[0]);
    private static final BigInteger F4 = BigInteger.valueOf(65537);
    private static final BigInteger P = BigInteger.probablePrime(520, new Random(1));
    private static final BigInteger N = P.multiply(BigInteger.probablePrime(520, new Random(2)));

    private static SubjectKey rsa(BigInteger modulus) {
        return new SubjectKey.Rsa(modulus, F4, UNUSED);
    }

    @Test
    void theRsaFloorIsASetting() {
        assertThat(DEFAULTS.weakness(rsa(N))).contains("at least 2048", "keys.minimum_rsa_bits");
        assertThat(LOWERED.weakness(rsa(N))).isNull();
        assertThatThrownBy(() -> new KeySettings(1023)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource({"2047, at least 2048", "2048, small prime factor", "8192, small prime factor", "8193, at most 8192"})
    void theSizeIsCheckedFirst(int bits, String reason) {
        assertThat(DEFAULTS.weakness(rsa(ONE.shiftLeft(bits - 1)))).contains(reason);
    }

    @Test
    void theExponentIsOddAndBounded() {
        BigInteger limit = ONE.shiftLeft(256);
        for (BigInteger e :
                List.of(BigInteger.valueOf(3), F4.subtract(TWO), F4.add(ONE), limit.add(ONE), F4.negate())) {
            assertThat(LOWERED.weakness(new SubjectKey.Rsa(N, e, UNUSED))).contains("exponent");
        }
        assertThat(LOWERED.weakness(new SubjectKey.Rsa(N, limit.subtract(ONE), UNUSED)))
                .isNull();
    }

    @Test
    void refusesModuliThatFallApart() {
        assertThat(LOWERED.weakness(rsa(N.multiply(BigInteger.valueOf(751))))).contains("small prime factor");
        assertThat(LOWERED.weakness(rsa(N.multiply(BigInteger.valueOf(757))))).isNull();
        assertThat(LOWERED.weakness(rsa(P.multiply(P)))).contains("square");
        assertThat(LOWERED.weakness(rsa(ONE.shiftLeft(1279).subtract(ONE)))).contains("is a prime");
        assertThat(LOWERED.weakness(rsa(N.negate()))).contains("not positive");
    }

    @ParameterizedTest
    @CsvSource({"1, true", "110, true", "111, false"})
    void fermatsMethodRunsForItsStatedRounds(int round, boolean found) {
        // For q = p + d, the round that succeeds is about d² / 8p, rounded up.
        BigInteger q =
                P.add(P.multiply(BigInteger.valueOf(8L * round - 4)).sqrt()).nextProbablePrime();
        BigInteger n = P.multiply(q);
        assertThat(P.add(q).shiftRight(1).subtract(n.sqrt())).isEqualTo(BigInteger.valueOf(round));

        assertThat(Objects.toString(LOWERED.weakness(rsa(n))).contains("Fermat"))
                .isEqualTo(found);
    }

    @Test
    void refusesRocaModuli() {
        assertThat(LOWERED.weakness(rsa(rocaPrime(1).multiply(rocaPrime(2))))).contains("ROCA");
        assertThat(LOWERED.weakness(rsa(rocaPrime(1).multiply(P)))).isNull();
    }

    private static BigInteger rocaPrime(int seed) {
        Random random = new Random(seed);
        BigInteger m = IntStream.rangeClosed(2, 167)
                .mapToObj(BigInteger::valueOf)
                .filter(n -> n.isProbablePrime(30))
                .reduce(ONE, BigInteger::multiply);
        BigInteger start =
                new BigInteger(310, random).setBit(310).multiply(m).add(F4.modPow(new BigInteger(60, random), m));
        return Stream.iterate(start, m::add)
                .filter(n -> n.isProbablePrime(30))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Curve.class)
    void anEcPointMustLieOnItsCurve(Curve curve) throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec(curve.standardName()));
        ECPublicKey key = (ECPublicKey) generator.generateKeyPair().getPublic();
        BigInteger x = key.getW().getAffineX();
        BigInteger y = key.getW().getAffineY();
        BigInteger p = ((ECFieldFp) key.getParams().getCurve().getField()).getP();

        assertThat(DEFAULTS.weakness(new SubjectKey.Ec(curve, x, y, UNUSED))).isNull();
        assertThat(DEFAULTS.weakness(new SubjectKey.Ec(curve, x, y.flipBit(0), UNUSED)))
                .contains("not on " + curve);
        assertThat(DEFAULTS.weakness(new SubjectKey.Ec(curve, x.add(p), y, UNUSED)))
                .contains("outside the field");
        assertThat(DEFAULTS.weakness(new SubjectKey.Ec(curve, x, y.negate(), UNUSED)))
                .contains("outside the field");
    }

    @Test
    void acceptsGeneratedEd25519Keys() throws GeneralSecurityException {
        for (int i = 0; i < 8; i++) {
            byte[] info = KeyPairGenerator.getInstance("Ed25519")
                    .generateKeyPair()
                    .getPublic()
                    .getEncoded();
            Bytes point = Bytes.of(Arrays.copyOfRange(info, info.length - 32, info.length));

            assertThat(DEFAULTS.weakness(new SubjectKey.Ed25519(point, UNUSED))).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0100000000000000000000000000000000000000000000000000000000000000, small order",
        "ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f, small order",
        "0000000000000000000000000000000000000000000000000000000000000080, small order",
        "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05, small order",
        "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a, small order",
        "0100000000000000000000000000000000000000000000000000000000000080, not a point",
        "0200000000000000000000000000000000000000000000000000000000000000, not a point",
        "f0ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f, not a point",
        "0300, 32 bytes"
    })
    void refusesBadEd25519Points(String hex, String reason) {
        assertThat(DEFAULTS.weakness(
                        new SubjectKey.Ed25519(Bytes.of(HexFormat.of().parseHex(hex)), UNUSED)))
                .contains(reason);
    }

    @Test
    void refusesAnyOtherKey() {
        assertThat(DEFAULTS.weakness(new SubjectKey.Unsupported("the key is DSA", UNUSED)))
                .startsWith("the key is DSA; use RSA");
    }
}
