package dev.assay.domain.key;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.EllipticCurve;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Validates a point as NIST SP 800-56A does. The curves have cofactor 1, so a point on one has the right order. */
final class EcPointCheck {
    private static final Map<Curve, Equation> EQUATIONS = new ConcurrentHashMap<>();
    private static final BigInteger THREE = BigInteger.valueOf(3);

    /** A curve's prime and constant, with 2^scale / p rounded up. */
    private record Equation(BigInteger p, BigInteger b, int scale, BigInteger reciprocal) {
        static Equation of(EllipticCurve curve) {
            BigInteger p = ((ECFieldFp) curve.getField()).getP();
            int scale = 3 * p.bitLength() + 1;
            return new Equation(
                    p,
                    curve.getB(),
                    scale,
                    BigInteger.ONE.shiftLeft(scale).divide(p).add(BigInteger.ONE));
        }

        /** Multiplying is far quicker than dividing, and gives the exact quotient of any multiple of p below 2^scale. */
        boolean divides(BigInteger number) {
            return number.multiply(reciprocal).shiftRight(scale).multiply(p).equals(number);
        }
    }

    private EcPointCheck() {}

    static @Nullable String weakness(SubjectKey.Ec key) {
        Equation equation = EQUATIONS.computeIfAbsent(key.curve(), EcPointCheck::equationOf);
        BigInteger p = equation.p();
        BigInteger x = key.x();
        BigInteger y = key.y();
        if (x.signum() < 0 || y.signum() < 0 || x.compareTo(p) >= 0 || y.compareTo(p) >= 0) {
            return "a coordinate of the EC point lies outside the field of " + key.curve();
        }
        // x³ − 3x + b − y²
        BigInteger difference =
                x.multiply(x).subtract(THREE).multiply(x).add(equation.b()).subtract(y.multiply(y));
        return equation.divides(difference.abs()) ? null : "the EC point is not on " + key.curve();
    }

    private static Equation equationOf(Curve curve) {
        try {
            AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
            parameters.init(new ECGenParameterSpec(curve.standardName()));
            return Equation.of(
                    parameters.getParameterSpec(ECParameterSpec.class).getCurve());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime does not know the curve " + curve, e);
        }
    }
}
