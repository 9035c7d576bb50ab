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
    private static final Map<Curve, EllipticCurve> EQUATIONS = new ConcurrentHashMap<>();
    private static final BigInteger THREE = BigInteger.valueOf(3);

    private EcPointCheck() {}

    static @Nullable String weakness(SubjectKey.Ec key) {
        EllipticCurve equation = EQUATIONS.computeIfAbsent(key.curve(), EcPointCheck::equationOf);
        BigInteger p = ((ECFieldFp) equation.getField()).getP();
        BigInteger x = key.x();
        BigInteger y = key.y();
        if (x.signum() < 0 || y.signum() < 0 || x.compareTo(p) >= 0 || y.compareTo(p) >= 0) {
            return "a coordinate of the EC point lies outside the field of " + key.curve();
        }
        // x³ − 3x + b − y², reduced only once since division is the costly step.
        BigInteger difference =
                x.multiply(x).subtract(THREE).multiply(x).add(equation.getB()).subtract(y.multiply(y));
        return difference.remainder(p).signum() == 0 ? null : "the EC point is not on " + key.curve();
    }

    private static EllipticCurve equationOf(Curve curve) {
        try {
            AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
            parameters.init(new ECGenParameterSpec(curve.standardName()));
            return parameters.getParameterSpec(ECParameterSpec.class).getCurve();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime does not know the curve " + curve, e);
        }
    }
}
